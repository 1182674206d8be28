import { findRunner } from '../runners';
import { callOn, register } from '../runners/probing';
import type { RunEvents, Runner } from '../runners/runner';
import { snapshotSerializer } from '../spy/snapshot';
import { beginLoading } from '../spy/state';
import { ownEntry } from '../values/own-work';
import { closeFrame, endUnmarkedFile, openFrame, type Frame } from './frames';
import type { Scope } from './scope';
import { closeLeftovers, closeTest, closeUnseenTest, openTests, startTest, type OpenTest } from './tests';

/** One run of a runner, with the hooks that were added to it. */
export interface Run {
  runner: Runner;
  /** False where the runner takes hooks only inside suites, as Jasmine does in parallel mode. */
  hasRootHooks: boolean;
  /** How many of a test's `afterEach` hooks are ours. The last one to run cleans up. */
  cleanUpHooks: number;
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
export function joinNewRun(fixtureStarts: RunEvents['fixtureStarts']): Run | undefined {
  const runner = findRunner([hookSources.imported, hookSources.given]);
  const isKnown = run && runner?.runKey.every((part, index) => part === run?.runner.runKey[index]);
  if (!runner || isKnown || runner.acceptsHooks?.() === false) return undefined;
  endUnmarkedFile(!run || run.runner.files === 'together');
  beginLoading();
  const { hooks } = runner;
  run = { runner, cleanUpHooks: 0, hasRootHooks: register(hooks.beforeEach, beforeEachTest) };
  addCleanUpHook();
  if (runner.files === 'in turn')
    register(
      hooks.afterAll,
      ownEntry(() => endUnmarkedFile(false)),
    );
  runner.joined?.({ hasRootHooks: run.hasRootHooks, fixtureStarts });
  addSnapshotSerializer(hooks.expect);
  return run;
}

export function acceptsHooks(): boolean {
  return run?.runner.acceptsHooks?.() ?? true;
}

export function addSnapshotSerializer(expect: unknown): void {
  callOn(expect, 'addSnapshotSerializer', snapshotSerializer);
}

/** Some runners run `afterEach` hooks in the order of their declaration, so one more of ours follows the user's. */
export function addCleanUpHook(): void {
  const current = run;
  if (!current?.hasRootHooks || !acceptsHooks()) return;
  if (register(current.runner.hooks.afterEach, () => afterEachTest(current.cleanUpHooks))) current.cleanUpHooks++;
}

/**
 * Has the runner hold the scope while the suite that is being declared runs. Returns the step to take after the body.
 * Runners differ in the order of `afterAll` hooks, and some skip the rest after a failure, so one goes on either side.
 */
export function bracketSuite(scope: Scope): () => void {
  if (!run || !acceptsHooks()) return () => undefined;
  const { runner, hasRootHooks } = run;
  const { beforeAll, afterAll, beforeEach, afterEach } = runner.hooks;
  let frame: Frame | undefined;
  const enter = ownEntry((): void => {
    loadingIsOver();
    frame = openFrame('suite', scope);
  });
  const leave = ownEntry((): void => {
    try {
      if (frame) closeLeftovers(scope);
    } finally {
      closeFrame(frame);
      frame = undefined;
    }
  });
  if (!hasRootHooks && scope.parent?.kind === 'file') {
    register(beforeEach, beforeEachTest);
    register(afterEach, () => afterEachTest(1));
  }
  if (afterAll && register(beforeAll, enter)) register(afterAll, leave);
  return () => {
    register(afterAll, leave);
    runner.suiteDeclared?.([enter, leave]);
  };
}

/** Where files load together, they have all loaded before anything runs. */
export function loadingIsOver(): void {
  if (run?.runner.files === 'together') endUnmarkedFile(true);
}

/** The test for which a hook or fixture is about to set something up. It starts here, unless it has started. */
export function testStartingWith(context: unknown, receiver?: unknown): OpenTest {
  const runner = run?.runner;
  const { body, isInside, ...facts } = runner?.describeTest?.(receiver, context) ?? {};
  const known = testWith(facts.context);
  if (known && !known.attemptIsOver) return known;
  if (known) closeTest(known);
  const around = openTests().filter(({ start }) => isInside?.(start.context));
  return startTest({ ...facts, parent: around.pop(), declaredIn: body && declaredIn.get(body) }, (test) => {
    const ending = { attemptIsOver: () => void (test.attemptIsOver = true), end: () => closeTest(test) };
    test.closesItself = runner?.watchTest?.(facts.context, ending) ?? false;
  });
}

/** Code that nothing has marked may run for a test ahead of its first hook. */
export function noticeRunningTest(): void {
  const context = openTests().length === 0 && run?.hasRootHooks ? run.runner.runningTest?.() : undefined;
  if (context) testStartingWith(context);
}

export function testWith(context: unknown): OpenTest | undefined {
  return context === undefined ? undefined : openTests().find(({ start }) => start.context === context);
}

// It names no parameter: Mocha, Jest and Jasmine would wait for a callback, and Vitest would look for fixtures.
const beforeEachTest = ownEntry(function (this: unknown): void {
  loadingIsOver();
  // eslint-disable-next-line prefer-rest-params
  testStartingWith(arguments[0], this).prepare();
});

const afterEachTest = ownEntry((cleanUpHooks: number): void => {
  const tests = openTests();
  const test = tests[tests.length - 1];
  if (!test) return closeUnseenTest();
  if (test.closesItself || ++test.cleanUpHooksSeen < cleanUpHooks) return;
  if (!run?.runner.putOffEnd?.(() => closeTest(test))) closeTest(test);
});
