import { equal } from 'node:assert/strict';
import { test } from 'node:test';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

test('subtests nest', async (t) => {
  const mailer = { send: () => 'sent' };
  Spy.mockModule('./clock', { now: () => 'parent' });
  for (const round of [1, 2]) {
    await t.test(`round ${round}`, () => {
      equal([stamp(), mailer.send()].join(), 'parent,sent');
      Spy.mockModule('./clock', { now: () => 'child' });
      Spy.on(mailer, 'send');
      equal(stamp(), 'child');
    });
  }
  equal(stamp(), 'parent');
});

test('and end with their parent', () => equal(stamp(), 'real'));
