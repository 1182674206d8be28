import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { place, stamp } from './stamp';

const { now } = Spy.mockModule('./clock', 'now');
const mailer = { send: () => 'sent' };
const { send } = Spy.mock(mailer, 'send');
let ownCalls = 0;

// Under Mocha and Jasmine these two run for the tests of all the other files as well.
beforeEach(async () => {
  await null;
  now.returns('hook');
  send.returns('held back');
  Spy.mockModule('./clock', { zone: () => 'hook zone' });
  equal([stamp(), place(), mailer.send()].join(), 'hook,hook zone,held back');
  ownCalls = 0;
});
afterEach(() => void now.wasCalled(1 + ownCalls));

const check = (): void => {
  ownCalls++;
  equal([stamp(), place(), mailer.send()].join(), 'hook,hook zone,held back');
};

it('top-level hooks prepare a top-level test, and see its calls', check);
describe('top-level hooks', () => it('do the same for a test in a suite', check));
