import { snapshotSerializer } from '../spy/snapshot';
import { peek } from '../values/kinds';
import { closeFrame, endUnmarkedFile, openFrame, type Frame } from './frames';
import { afterTest } from './routine';
import { acceptsHooks, callOn, dropHooksOfEmptySuite, findRunner, outlivesFile, path } from './runner';
import { sharesRootSuite, type Register, type Runner } from './runner';
import type { Scope } from './scope';
import { closeLeftovers, closeTest, openTests, startTest, type OpenTest, type TestStart } from './tests';

/** One run of a runner, with the hooks that were added to it. */
export interface Run {
  runner: Runner;
  /** False where the runner takes hooks only inside suites, as Jasmine does in parallel mode. */
  hasRootHooks: boolean;
  /** How many of a test's `afterEach` hooks are ours. The last one to run cleans up. */
  closers: number;
}

/** Sources of hooks, for want of global ones. */
export const hookSources: { imported?: unknown; given?: unknown } = {};

/** Where each marked callback was declared. */
export const declaredIn = new WeakMap<object, Scope>();

let run: Run | undefined;

export function currentRun(): Run | undefined {
  return run;
}

/** Adds the hooks if the run is a new one, and returns it only then. */
export function joinNewRun(): Run | undefined {
  const runner = findRunner([hookSources.imported, hookSources.given]);
  const isKnown = run && runner?.key.every((part, index) => part === run?.runner.key[index]);
  if (!runner || isKnown || !acceptsHooks()) return undefined;
  endUnmarkedFile(!run || sharesRootSuite(run.runner));
  run = { runner, closers: 0, hasRootHooks: register(runner.beforeEach, beforeEachTest) };
  addCloser();
  if (outlivesFile(runner)) register(runner.afterAll, () => endUnmarkedFile(false));
  addSnapshotSerializer(runner.expect);
  return run;
}

export function addSnapshotSerializer(expect: unknown): void {
  callOn(expect, 'addSnapshotSerializer', snapshotSerializer);
}

/** Some runners run `afterEach` hooks in the order of their declaration, so one more of ours follows the user's. */
export function addCloser(): void {
  const current = run;
  if (!current?.hasRootHooks) return;
  if (register(current.runner.afterEach, () => afterEachTest(current.closers))) current.closers++;
}

/**
 * Has the runner hold the scope while the suite that is being declared runs. Returns the step to take after the body.
 * Runners differ in the order of `afterAll` hooks, and some skip the rest after a failure, so one goes on either side.
 */
export function bracketSuite(scope: Scope): () => void {
  if (!run || !acceptsHooks()) return () => undefined;
  const { runner, hasRootHooks } = run;
  let frame: Frame | undefined;
  const enter = (): void => {
    loadingIsOver();
    frame = openFrame('suite', scope);
  };
  const leave = (): void => {
    try {
      if (frame) closeLeftovers(scope);
    } finally {
      closeFrame(frame);
      frame = undefined;
    }
  };
  if (!hasRootHooks && scope.parent?.kind === 'file') {
    register(runner.beforeEach, beforeEachTest);
    register(runner.afterEach, () => afterEachTest(1));
  }
  if (runner.afterAll && register(runner.beforeAll, enter)) register(runner.afterAll, leave);
  return () => {
    register(runner.afterAll, leave);
    dropHooksOfEmptySuite([enter, leave]);
  };
}

/** Where files share a root suite, they have all loaded before anything runs. */
export function loadingIsOver(): void {
  if (run && sharesRootSuite(run.runner)) endUnmarkedFile(true);
}

export function register(add: Register | undefined, hook: () => void): boolean {
  try {
    add?.(hook);
    return add !== undefined;
  } catch {
    return false;
  }
}

// It names no parameter: Mocha, Jest and Jasmine would wait for a callback, and Vitest would look for fixtures.
function beforeEachTest(this: unknown): void {
  // eslint-disable-next-line prefer-rest-params
  const context: unknown = arguments[0];
  loadingIsOver();
  const mochaBody = path(this, 'currentTest', 'fn') as object | undefined;
  const start = { ...relationsOf(context), declaredIn: mochaBody && declaredIn.get(mochaBody) };
  startTest(start, (test) => {
    // Vitest and node:test call these after all of a test's `afterEach` hooks.
    const key = ['onTestFinished', 'after'].find((name) => typeof peek(context, name) === 'function');
    test.closesItself = key !== undefined;
    if (key) callOn(context, key, () => closeTest(test));
  });
}

function afterEachTest(closers: number): void {
  const tests = openTests();
  const test = tests[tests.length - 1];
  // Without one, the hooks were added while the test ran.
  if (!test) afterTest(undefined);
  else if (!test.closesItself && ++test.closersSeen >= closers) closeTest(test);
}

/** Only Vitest and node:test pass a context, and only they run hooks for tests that overlap. */
function relationsOf(context: unknown): TestStart {
  if (peek(context, 'task')) return { context, concurrent: path(context, 'task', 'concurrent') === true };
  if (typeof peek(context, 'diagnostic') !== 'function') return {};
  const nameOf = (of: unknown): string => String(peek(of, 'fullName') ?? '');
  const encloses = ({ start }: OpenTest): boolean =>
    nameOf(context) === '' || nameOf(context).startsWith(`${nameOf(start.context)} > `);
  return { context, concurrent: true, parent: openTests().filter(encloses).pop() };
}
