/** The names by which test runners are known. The runtime reads them too, for files that were not compiled. */

/** The method of a compiled file that marks such a callback. */
export type CallbackKind =
  'suite' | 'test' | 'concurrentTest' | 'hook' | 'afterEachHook' | 'aroundEachHook' | 'aroundAllHook';

export function isHook(kind: CallbackKind): boolean {
  return kind === 'hook' || kind.endsWith('Hook');
}

const kinds = (kind: CallbackKind, names: string): [string, CallbackKind][] =>
  names.split(' ').map((name) => [name, kind]);

export const RUNNER_FUNCTIONS: ReadonlyMap<string, CallbackKind> = new Map([
  ...kinds('suite', 'describe fdescribe xdescribe context xcontext suite'),
  ...kinds('test', 'it fit xit test xtest specify xspecify'),
  ...kinds('hook', 'beforeAll afterAll beforeEach before after suiteSetup suiteTeardown setup'),
  ...kinds('afterEachHook', 'afterEach teardown'),
  ...kinds('aroundEachHook', 'aroundEach'),
  ...kinds('aroundAllHook', 'aroundAll'),
]);

/** Members that give another function of the same kind, as in `describe.only`. */
export const RUNNER_MODIFIERS: ReadonlySet<string> = new Set(
  'only skip todo concurrent sequential serial shuffle failing fails'.split(' '),
);

/** Members that are called for their own arguments, and return the function that takes the callback. */
export const RUNNER_CURRIED: ReadonlySet<string> = new Set(['each', 'for', 'skipIf', 'runIf', 'todoIf', 'if']);
