import { isHandedOver } from '../scopes/given-hooks';
import { heldScopes } from '../scopes/precedence';
import type { Scope } from '../scopes/scope';
import type { TestRoutine } from '../scopes/tests';
import { forgetAllCalls } from '../spy/state';
import { callUser } from '../values/own-work';
import { restoreAll } from './core/active-mocks';
import { assertNoClashingSuite } from './core/concurrency';
import { awaitNextInitialisation, mocksAreInitialised, startMocksOf } from './core/starting';
import { clearEndedSpies } from './members/left-behind';

/** What runs around each test in place of the defaults. */
export interface Callbacks {
  beforeEach?(title: string | undefined): void;
  afterEach?(title: string | undefined): void;
  afterEachCb?(): void;
}

export const callbacks: Callbacks = {};

/** What mocks and spies need around each test. */
export const routine: TestRoutine = {
  before(scope) {
    clearEndedSpies();
    if (!isHandedOver('beforeEach', scope)) prepareMocks(scope);
  },
  widened(scopes) {
    if (mocksAreInitialised()) startMocksOf(scopes);
  },
  bodyStarts: assertNoClashingSuite,
  afterOne: (test) => restoreAll((mock) => test.owns(mock.scope)),
  afterAll(scope) {
    awaitNextInitialisation();
    clearEndedSpies();
    if (!isHandedOver('afterEach', scope)) cleanUp(scope);
  },
};

export function prepareMocks(scope: Scope | undefined): void {
  const { beforeEach } = callbacks;
  if (beforeEach) for (const title of titlesAround(scope)) callUser(beforeEach, undefined, [title]);
  else startMocksOf(heldScopes());
}

export function cleanUp(scope: Scope | undefined): void {
  const { afterEach, afterEachCb } = callbacks;
  if (afterEach) for (const title of titlesAround(scope).reverse()) callUser(afterEach, undefined, [title]);
  if (afterEachCb) callUser(afterEachCb);
  if (afterEach || afterEachCb) return;
  try {
    restoreAll((mock) => mock.lifetime !== 'scope');
  } finally {
    forgetAllCalls();
  }
}

/** A callback runs once for each suite around a test, and once without a title for a test outside any. */
function titlesAround(scope: Scope | undefined): (string | undefined)[] {
  const titles = (scope?.chain() ?? []).filter(({ kind }) => kind === 'suite').map(({ title }) => title);
  return titles.length > 0 ? titles : [undefined];
}
