import type { Scope } from '../../scopes/scope';
import { causedBy, error, messageOf } from './error-parts';

export function mockCouldNotStart({ kind, title }: Scope, cause: unknown): Error {
  const scope = title === undefined ? `this ${kind}` : `the ${kind} '${title}'`;
  const reason = messageOf(cause).replace(/^spyswap: /, '');
  return causedBy(error(`a mock of ${scope} could not start: ${reason}`), cause);
}

export function concurrentMocks(label: string): Error {
  return error(
    `two concurrent tests mock ${label}. Tests in one realm share their mocks, so each would see the other's. Run ` +
      'these tests one after the other, or give them one mock, with one behaviour, at the top of the file.',
  );
}

export function endlessFake(label: string): Error {
  return error(
    `the fake for ${label} calls itself without end. Inside a fake, the mocked name is the mock too. To reach the ` +
      'real function, call spy.getOriginal().',
  );
}

export function fakeRanTooEarly(label: string, cause: unknown): Error {
  const advice =
    'If it uses a variable that is made from the code under test, that has no value yet. Give the fake data that ' +
    'does not come from the module which calls it.';
  return causedBy(
    error(`the fake for ${label} threw while the imports were loading: ${messageOf(cause)}\n${advice}`),
    cause,
  );
}
