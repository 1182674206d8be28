import { speakingTest } from '../lifecycle/marks';
import type { Scope } from '../lifecycle/scope';
import { areTestsOverlapping, openTests, type OpenTest } from '../lifecycle/tests';
import { activeMocks } from './active-mocks';
import { concurrentMocks } from './errors';
import type { Mock } from './mock';

// Concurrent tests share the swap table. These checks fail a test that would get the mock of another.

const lastConfiguredBy = new WeakMap<Mock, Scope>();

export function assertNoRivalMock(mock: Mock): void {
  if (mock.scope.kind !== 'test' || !areTestsOverlapping()) return;
  // Two mocks in the scope that no test owns are most likely those of two tests.
  const isOwned = openTests().some((test) => test.owns(mock.scope));
  const isRival = ({ scope }: Mock): boolean => areRivals(scope, mock.scope) || (scope === mock.scope && !isOwned);
  if (mock.target.layers().some(isRival)) throw concurrentMocks(mock.target.label);
}

/** A `beforeEach` gives each test the same behaviour, so only what the tests themselves set can clash. */
export function assertNoRivalBehaviour(mock: Mock): void {
  const scope = speakingTest();
  if (!scope) return;
  const other = lastConfiguredBy.get(mock);
  if (other?.isHeld && areTestsOverlapping() && areRivals(other, scope)) {
    mock.rewind();
    throw concurrentMocks(mock.target.label);
  }
  lastConfiguredBy.set(mock, scope);
}

export function assertNoRivalSuite(test: OpenTest): void {
  if (!test.start.concurrent) return;
  const isForeign = ({ scope }: Mock): boolean => scope.kind === 'suite' && !test.scope.isWithin(scope);
  for (const mock of activeMocks) {
    const isOwn = mock.scope.kind === 'suite' && test.scope.isWithin(mock.scope);
    if (isOwn && mock.target.layers().some(isForeign)) throw concurrentMocks(mock.target.label);
  }
}

function areRivals(a: Scope, b: Scope): boolean {
  if (a.kind !== 'test' || a.isWithin(b) || b.isWithin(a)) return false;
  return !openTests().some((test) => test.owns(a) && test.owns(b));
}
