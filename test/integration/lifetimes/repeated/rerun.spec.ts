import { afterEach, beforeEach, expect, it, onTestFinished } from 'bun:test';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const { now } = Spy.mockModule('./clock', { now: () => 'file' });
beforeEach(() => void now.returns('each'));
afterEach(() => now.wasCalled(1));

it('has its mocks in each round', () => expect(stamp()).toBe('each'));

it('lasts through onTestFinished', () => {
  onTestFinished(() => now.wasCalled(1));
  expect(stamp()).toBe('each');
});

let attempts = 0;
it(
  'starts each retry afresh',
  () => {
    expect(stamp()).toBe('each');
    expect(++attempts).toBe(2);
  },
  { retry: 1 },
);
