import { describe, expect, test } from 'vitest';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const door = { open: () => 'real' };

describe('an automatic fixture', () => {
  const mocked = test.extend({
    clock: [
      async ({ task }, use) => {
        const clock = Spy.mockModule('./clock', { now: () => task.name });
        stamp();
        await use(clock);
        clock.now.wasCalled(2);
      },
      { auto: true },
    ],
  });
  mocked('first', () => expect(stamp()).toBe('first'));
  mocked('second', () => expect(stamp()).toBe('second'));
  test('does not reach a plain test', () => expect(stamp()).toBe('real'));
});

describe('a fixture of a test', () => {
  const mocked = test
    .extend({
      open: async ({ task }, use) => {
        await null;
        const open = Spy.on(door, 'open').returns(task.name);
        await use(open);
        open.wasCalled(1);
      },
    })
    .extend('clock', ({ open }, { onCleanup }) => {
      const clock = Spy.mockModule('./clock', { now: () => open.name });
      onCleanup(() => clock.now.wasCalled(1));
      return clock;
    });
  mocked('is used', ({ clock }) => {
    expect([door.open(), stamp()]).toEqual(['is used', 'open']);
    clock.now.wasCalled(1);
  });
  test('ends with it', () => expect([door.open(), stamp()]).toEqual(['real', 'real']));
});
