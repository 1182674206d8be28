import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { limit, stamp } from './stamp';

// The compile step cannot tell that these are hooks.
const first = globalThis.beforeAll ?? globalThis.before;
const last = globalThis.afterAll ?? globalThis.after;

first(() => void Spy.mockModule('./clock', { LIMIT: 2 }));
last(() => equal(limit(), 2));

describe('hooks under other names', () => {
  Spy.mockModule('./clock', { now: () => 'suite' });
  last(() => equal(stamp(), 'suite'));
  it('belong to their suite and file all the same', () => equal(limit(), 2));
});
