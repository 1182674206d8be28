import { test } from 'vitest';
import { Spy } from 'spyswap';

export const bell = { ring: () => 'real' };

export const mocked = test.extend({
  // eslint-disable-next-line no-empty-pattern
  ring: [async ({}, use) => use(Spy.mock(bell, 'ring').ring.returns('worker')), { scope: 'worker' }],
});
