import type { Dialect } from '../values/dialect';

export type Register = (hook: () => void) => unknown;

/** The functions with which hooks are added, under whichever names the runner has for them. */
export interface Hooks {
  beforeEach: Register;
  afterEach: Register;
  beforeAll: Register | undefined;
  afterAll: Register | undefined;
}

/** Where the hooks were found: the global object, the module that a test file imports, or the user's options. */
export interface HookSource extends Hooks {
  holder: unknown;
  expect: unknown;
}

/** What a runner tells of a test that starts. */
export interface TestFacts {
  /** What it passes to the test and to its hooks. */
  context?: unknown;
  /** Other tests that are open are no leftovers: they run beside this one, or around it. */
  concurrent?: boolean;
  /** The callback, as it was declared. */
  body?: object;
  /** Whether it is a subtest of the test with that context. */
  isInside?(context: unknown): boolean;
}

export interface TestEnding {
  /** This attempt has run. What starts next for the same context is a retry or a repeat. */
  attemptIsOver(): void;
  end(): void;
}

/** A function that sets something up for tests, and takes it down when the runner is through with it. */
export interface Fixture {
  lasts: 'test' | 'file' | 'run';
  context: unknown;
}

/** The steps of one fixture, for the runner's file to report. */
export interface FixtureSteps {
  /** Runs the synchronous part of its set-up. */
  setUp<Result>(work: () => Result): Result;
  ready(): void;
  takenDown(): void;
}

/** What a runner's file can report, once its run has been joined. */
export interface RunEvents {
  /** False if the runner has refused the hooks for each test. */
  hasRootHooks: boolean;
  fixtureStarts(fixture: Fixture): FixtureSteps;
}

/** All that spyswap knows of a test runner. The optional members are quirks. */
export interface Runner {
  hooks: HookSource;
  /** Differs between two runs in one realm, each of which needs hooks of its own. */
  runKey: unknown[];
  /**
   * How test files share the realm. `alone`: each has its own. `in turn`: one loads and runs, then the next.
   * `together`: all load before any runs, and a top-level hook covers every file.
   */
  files: 'alone' | 'in turn' | 'together';
  /** The file that the run is for, where each file has a run of its own. */
  testFile?: unknown;
  /** A hook that is added in a suite's body runs for that suite alone, even if nothing has marked the suite. */
  confinesHooks?: boolean;
  /** It runs `afterEach` hooks in the order of their declaration, or may. */
  runsAfterEachInOrder: boolean;
  /** Whether a hook that is added now would count. */
  acceptsHooks?(): boolean;
  joined?(events: RunEvents): void;
  /** From the `this` and the first argument of a `beforeEach` hook. */
  describeTest?(receiver: unknown, context: unknown): TestFacts;
  /** The context of the test that is running, which may be ahead of its first `beforeEach` hook. */
  runningTest?(): unknown;
  /** Reports the end of a test that has just started. Where it returns false, the `afterEach` hooks tell. */
  watchTest?(context: unknown, ending: TestEnding): boolean;
  /** Puts off the end of the test whose `afterEach` hooks have run, if more of its code may follow. */
  putOffEnd?(end: () => void): boolean;
  /** Where files run in turn: calls `step` when nothing more will run for the current one. */
  afterFile?(step: () => void): void;
  /** Follows a suite's body, with the hooks that were added to that suite. */
  suiteDeclared?(ownHooks: readonly unknown[]): void;
  /** It assigns its global functions anew ahead of each file, which is the one sign that the last file is over. */
  reassignsGlobals?: boolean;
  /** Its global functions have been wrapped. */
  globalsWrapped?(): void;
}

/** Each runner's file exports one. */
export interface RunnerKind {
  /** Nothing if the hooks are another runner's. */
  recognise(hooks: HookSource): Runner | undefined;
  /** A source of hooks, for a runner that has no globals and can be asked. */
  ownHooks?(): unknown;
  /** What spies and comparisons do for this runner. Each member must look first whether the runner is there. */
  dialect?: Partial<Dialect>;
}
