import test from 'ava';
import { Spy } from 'spyswap';
import { checkout } from './checkout.mjs';

const payments = Spy.mockModule('./payments.mjs', 'charge');

test.serial('a mock answers', (t) => {
  payments.charge.returns('fake');
  t.is(checkout(1), 'fake');
  payments.charge.hasCallHistory(1);
});

test.serial('the next test starts afresh', (t) => {
  payments.charge.wasNotCalled();
  t.is(checkout(2), undefined);
});
