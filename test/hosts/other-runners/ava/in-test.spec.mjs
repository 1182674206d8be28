import test from 'ava';
import { Spy } from 'spyswap';
import { checkout } from './checkout.mjs';

test.serial('a mock in a test answers', (t) => {
  Spy.mockModule('./payments.mjs', { charge: () => 'fake' });
  t.is(checkout(1), 'fake');
});

test.serial('it has ended with its test', (t) => {
  t.is(checkout(2), 'charged 2');
});
