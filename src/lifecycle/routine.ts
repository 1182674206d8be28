import { restoreAll } from '../mocks/active-mocks';
import { mockCouldNotStart } from '../mocks/member-errors';
import { forgetAllCalls } from '../spy/state';
import { heldScopes, type Scope, type ScopedMock } from './scope';

/** What runs around each test in place of the defaults. */
export interface Callbacks {
  beforeEach?(title: string | undefined): void;
  afterEach?(title: string | undefined): void;
  afterEachCb?(): void;
}

export const callbacks: Callbacks = {};

let initialised = false;

/** Whether the mocks of objects have been asked for since the last test ended. */
export function mocksAreInitialised(): boolean {
  return initialised;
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
    const mocks = scope.isHeld ? scope.mocks : scope.mocks.filter((mock) => !mock.startsWithScope);
    for (const mock of mocks) if (mock.appliesNow?.() ?? true) startMock(mock, scope);
  }
}

export function startMock(mock: ScopedMock, scope: Scope): void {
  try {
    mock.start();
  } catch (cause) {
    throw mockCouldNotStart(scope, cause);
  }
}

/** Takes the mocks of some scopes back to where a test starts from. */
export function refreshMocksOf(scopes: readonly Scope[]): void {
  for (const mock of scopes.flatMap((scope) => scope.mocks)) {
    mock.forgetCalls();
    mock.rewind();
  }
}

/** Ends the effect of a `restore` on the mocks of modules. */
export function resumeModuleMocks(): void {
  for (const mock of heldScopes().flatMap((scope) => scope.mocks)) if (mock.startsWithScope) mock.start();
}

export function beforeTest(scope: Scope): void {
  const { beforeEach } = callbacks;
  if (beforeEach) for (const title of titlesAround(scope)) beforeEach(title);
  else startMocksOf(heldScopes());
}

export function afterTest(scope: Scope | undefined): void {
  const { afterEach, afterEachCb } = callbacks;
  initialised = false;
  if (afterEach) for (const title of titlesAround(scope).reverse()) afterEach(title);
  if (afterEachCb) afterEachCb();
  if (afterEach || afterEachCb) return;
  try {
    restoreAll((mock) => !mock.startsWithScope);
  } finally {
    forgetAllCalls();
  }
}

/** A callback runs once for each suite around a test, and once without a title for a test outside any. */
function titlesAround(scope: Scope | undefined): (string | undefined)[] {
  const titles = (scope?.chain() ?? []).filter(({ kind }) => kind === 'suite').map(({ title }) => title);
  return titles.length > 0 ? titles : [undefined];
}
