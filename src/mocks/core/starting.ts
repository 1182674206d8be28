import { heldScopes } from '../../scopes/precedence';
import type { Scope, ScopeMember } from '../../scopes/scope';
import { mockCouldNotStart } from './errors';
import type { Mock } from './mock';

let initialised = false;

/** Whether the mocks of objects have been asked for since the last test ended. */
export function mocksAreInitialised(): boolean {
  return initialised;
}

export function awaitNextInitialisation(): void {
  initialised = false;
}

/** `Spy.initMocks`. */
export function initMocks(title?: unknown): void {
  const scopes = heldScopes();
  const files = scopes.filter(({ kind }) => kind === 'file');
  const isNamed = (scope: Scope): boolean => scope.kind === 'suite' && scope.title === title;
  const running = title === undefined ? [] : scopes.filter(isNamed);
  const named =
    title === undefined || running.length > 0 ? running : files.flatMap(suitesIn).filter(isNamed).slice(0, 1);
  startMocksOf([...files, ...named]);
}

function suitesIn({ suites }: Scope): Scope[] {
  return suites.flatMap((suite) => [suite, ...suitesIn(suite)]);
}

export function startMocksOf(scopes: readonly Scope[]): void {
  initialised = true;
  for (const scope of scopes) {
    // Nothing would end the module mock of a suite that is not running.
    const mocks = scope.isHeld ? scope.members : scope.members.filter((mock) => !mock.startsWithScope);
    for (const mock of mocks) if (mock.appliesNow?.() ?? true) startMock(mock, scope);
  }
}

export function startMock(mock: ScopeMember, scope: Scope): void {
  try {
    mock.start?.();
  } catch (cause) {
    throw mockCouldNotStart(scope, cause);
  }
}

/** Either all start or none. */
export function startTogether(mocks: readonly Mock[], start = (mock: Mock): void => mock.start()): void {
  try {
    for (const mock of mocks) start(mock);
  } catch (error) {
    for (const mock of [...mocks].reverse()) mock.restore();
    throw error;
  }
}
