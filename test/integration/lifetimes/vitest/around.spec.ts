import { aroundAll, aroundEach, describe, expect, onTestFailed, onTestFinished, test } from 'vitest';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const door = { open: () => 'real' };
const { now } = Spy.mockModule('./clock', { now: () => 'file' });

describe('aroundEach', () => {
  aroundEach(async (runTest) => {
    now.wasNotCalled();
    const open = Spy.on(door, 'open').returns('around');
    stamp();
    await runTest();
    now.wasCalled(2);
    open.wasCalled(1);
  });
  let attempts = 0;
  const body = () => expect([stamp(), door.open()]).toEqual(['file', 'around']);
  test('is a part of the test', body);
  test('and of each repeat', { repeats: 2 }, body);
  test('and of each retry', { retry: 2 }, () => {
    body();
    expect(++attempts).toBe(3);
  });
});

describe('aroundAll', () => {
  aroundAll(async (runSuite) => {
    await null;
    Spy.mockModule('./clock', { now: () => 'around' });
    await runSuite();
    expect(stamp()).toBe('around');
  });
  for (const round of [1, 2]) test(`mocks for test ${round}`, () => expect(stamp()).toBe('around'));
});

describe('the hooks of one test', () => {
  let callsSeen;
  test('onTestFinished sees its calls', () => {
    expect([stamp(), door.open()]).toEqual(['file', 'real']);
    onTestFinished(() => now.wasCalled(1));
  });
  test.fails('onTestFailed too', () => {
    onTestFailed(() => void (callsSeen = now.getCallCount()));
    expect(stamp()).toBe('real');
  });
  test('as the next test can tell', () => expect(callsSeen).toBe(1));
});
