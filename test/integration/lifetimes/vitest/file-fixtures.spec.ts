import { describe, expect, test } from 'vitest';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const door = { open: () => 'real' };
const mocked = test
  .extend({
    clock: [
      // eslint-disable-next-line no-empty-pattern
      async ({}, use) => {
        await null;
        await use(Spy.mockModule('./clock', { now: () => 'fixture' }));
        expect(stamp()).toBe('fixture');
      },
      { scope: 'file' },
    ],
  })
  .extend('open', { scope: 'file' }, () => Spy.on(door, 'open').returns('fixture'));

for (const round of [1, 2]) {
  mocked(`a fixture of the file holds in test ${round}, which starts afresh`, ({ clock, open }) => {
    expect([stamp(), door.open()]).toEqual(['fixture', 'fixture']);
    clock.now.wasCalled(1);
    open.wasCalled(1);
    clock.now.returns('left over');
  });
}

describe('a suite', () => {
  Spy.mockModule('./clock', { now: () => 'suite' });
  mocked('wins over it', ({ clock }) => {
    expect(stamp()).toBe('suite');
    clock.now.wasNotCalled();
  });
});
