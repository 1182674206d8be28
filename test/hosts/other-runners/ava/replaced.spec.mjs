import test from 'ava';
import { Spy } from 'spyswap';
import { checkout } from './checkout.mjs';

Spy.replaceModule('./payments.mjs', () => ({ charge: () => 'replaced' }));

test('a replaced module answers', (t) => {
  t.is(checkout(1), 'replaced');
});
