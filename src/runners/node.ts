import { peek } from '../values/kinds';
import { callOn, globals, path } from './probing';
import type { HookSource, RunnerKind, TestEnding, TestFacts } from './runner';

/** The runner of `node:test`. */
export const node: RunnerKind = {
  recognise(hooks) {
    if (!isNodeTest(hooks)) return undefined;
    // Only the runner's own process has this flag, and it loads test files only with `--test-isolation=none`.
    const isOneProcess = callOn(path(globals, 'process', 'execArgv'), 'includes', '--test') === true;
    return {
      hooks,
      runKey: [hooks.beforeEach],
      files: isOneProcess ? 'together' : 'alone',
      testFile: isOneProcess ? undefined : path(globals, 'process', 'argv', '1'),
      runsAfterEachInOrder: true,
      describeTest: (_, context) => describeTest(context),
      watchTest,
    };
  },
};

/** The user may have passed its hooks to `Spy.setup`, or made globals of them. */
function isNodeTest({ holder, beforeEach }: HookSource): boolean {
  if (typeof path(holder, 'mock', 'timers', 'enable') === 'function') return true;
  const isLoaded = callOn(path(globals, 'process', 'moduleLoadList'), 'includes', 'NativeModule test') === true;
  return isLoaded && peek(callOn(globals.process, 'getBuiltinModule', 'node:test'), 'beforeEach') === beforeEach;
}

function describeTest(context: unknown): TestFacts {
  const nameOf = (test: unknown): string => String(peek(test, 'fullName') ?? '');
  const isInside = (other: unknown): boolean =>
    nameOf(context) === '' || nameOf(context).startsWith(`${nameOf(other)} > `);
  return { context, concurrent: true, isInside };
}

/**
 * A test's `after` hooks follow its `afterEach` hooks, in the order in which they were added, so the first adds the
 * last. If one between them throws, the rest are skipped, and the abort that ends every test takes their place.
 */
function watchTest(context: unknown, { end }: TestEnding): boolean {
  if (typeof peek(context, 'after') !== 'function') return false;
  callOn(context, 'after', () => {
    const signal = peek(context, 'signal');
    callOn(context, 'after', () => end());
    // A test that has timed out is aborted already.
    if (peek(signal, 'aborted') === true) afterPendingHooks(end);
    else callOn(signal, 'addEventListener', 'abort', () => quietly(end));
  });
  return true;
}

function afterPendingHooks(end: () => void): void {
  callOn(globals.process, 'nextTick', () => quietly(end));
}

/** The test has failed already, and an error from here would end the process. */
function quietly(end: () => void): void {
  callOn({ end }, 'end');
}
