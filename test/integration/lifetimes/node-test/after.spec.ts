import { equal } from 'node:assert/strict';
import { test } from 'node:test';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const { now } = Spy.mockModule('./clock', { now: () => 'file' });

test('t.after sees the calls and the mocks', (t) => {
  now.returns('test');
  t.after(async () => {
    await null;
    now.wasCalled(1);
    equal(stamp(), 'test');
  });
  stamp();
});

test('a test whose t.after throws', { todo: true }, (t) => {
  now.returns('left over');
  t.after(() => {
    throw new Error('on purpose');
  });
});

test('has ended all the same', () => equal(stamp(), 'file'));

test('a subtest starts with no calls, and its parent keeps its own', async (t) => {
  stamp();
  for (const round of [1, 2]) {
    await t.test(`round ${round}`, (subtest) => {
      now.wasNotCalled();
      stamp();
      stamp();
      subtest.after(() => now.wasCalled(2));
    });
    now.wasCalled(1);
  }
});

test('a parent without calls sees those of its last subtest', async (t) => {
  await t.test('one call', () => void stamp());
  await t.test('two calls', () => void [stamp(), stamp()]);
  now.wasCalled(2);
});
