import { runningBody } from '../../scopes/declaring';
import type { Rewindable, Scope } from '../../scopes/scope';
import { areTestsOverlapping, openTests, type OpenTest } from '../../scopes/tests';
import { activeMocks, type PlacedMock } from './active-mocks';
import { concurrentMocks } from './errors';
import type { Layer } from './layers';

// Concurrent tests share the swap table. These checks fail a test that would get the mock of another.

const lastConfiguredBy = new WeakMap<Rewindable, Scope>();

export function assertNoClashingMock(mock: PlacedMock): void {
  if (mock.scope.kind !== 'test' || !areTestsOverlapping()) return;
  // Two mocks in the scope that no test owns are most likely those of two tests.
  const isOwned = openTests().some((test) => test.owns(mock.scope));
  const clashes = ({ scope }: Layer): boolean => areOfTwoTests(scope, mock.scope) || (scope === mock.scope && !isOwned);
  if (mock.target.layers().some(clashes)) throw concurrentMocks(mock.target.label);
}

/** A `beforeEach` gives each test the same behaviour, so only what the tests themselves set can clash. */
export function assertNoClashingBehaviour(spy: Rewindable & { label: string }): void {
  const scope = runningBody();
  if (!scope) return;
  const other = lastConfiguredBy.get(spy);
  if (other?.isHeld && areTestsOverlapping() && areOfTwoTests(other, scope)) {
    spy.rewind();
    throw concurrentMocks(spy.label);
  }
  lastConfiguredBy.set(spy, scope);
}

export function assertNoClashingSuite(test: OpenTest): void {
  if (!test.start.concurrent) return;
  const isForeign = ({ scope }: Layer): boolean => scope.kind === 'suite' && !test.scope.isWithin(scope);
  for (const mock of activeMocks) {
    const isOwn = mock.scope.kind === 'suite' && test.scope.isWithin(mock.scope);
    if (isOwn && mock.target.layers().some(isForeign)) throw concurrentMocks(mock.target.label);
  }
}

function areOfTwoTests(a: Scope, b: Scope): boolean {
  if (a.kind !== 'test' || a.isWithin(b) || b.isWithin(a)) return false;
  return !openTests().some((test) => test.owns(a) && test.owns(b));
}
