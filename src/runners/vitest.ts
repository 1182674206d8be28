import { isObject, peek, type Bag } from '../values/kinds';
import { callOn, globals, ownFunction, path, standingFor } from './probing';
import type { Fixture, RunEvents, RunnerKind, TestEnding } from './runner';

type Callback = (...args: unknown[]) => unknown;

/** The tests that have started, by their task. */
const running = new Map<Bag, TestEnding>();
const watched = new WeakSet<object>();
const afterFile: (() => void)[] = [];
let events: RunEvents;

export const vitest: RunnerKind = {
  recognise(hooks) {
    const worker = globals.__vitest_worker__;
    if (!isObject(worker)) return undefined;
    const isRunning = (): boolean => path(worker, 'current', 'result', 'state') === 'run';
    return {
      hooks,
      runKey: [worker, worker.filepath],
      files: 'in turn',
      testFile: worker.filepath,
      confinesHooks: true,
      runsAfterEachInOrder: false,
      // It drops a hook that comes too late.
      acceptsHooks: () => !isRunning(),
      joined(given) {
        events = given;
        watchCurrentTask(worker);
        for (const name of ['test', 'it']) watchFixturesOf(ownFunction(peek(hooks.holder, name)));
      },
      describeTest: (_, context) => ({ context, concurrent: path(context, 'task', 'concurrent') === true }),
      runningTest: () =>
        isRunning() && path(worker, 'current', 'type') === 'test' ? path(worker, 'current', 'context') : undefined,
      afterFile: (step) => void afterFile.push(step),
      watchTest(context, ending) {
        const task = peek(context, 'task');
        if (!isObject(task)) return false;
        running.set(task, ending);
        callOn(context, 'onTestFinished', () => (watched.has(worker) ? ending.attemptIsOver() : ending.end()));
        return true;
      },
    };
  },
  dialect: { readsSettledResults: () => '__vitest_worker__' in globals },
};

/**
 * No hook comes after `onTestFailed`, `aroundEach` and the fixtures that it uses. But when all of those are over, Vitest
 * gives the test its duration, and tells the worker which task is the current one.
 */
function watchCurrentTask(worker: Bag): void {
  if (watched.has(worker)) return;
  let { current } = worker;
  const set = (next: unknown): void => {
    current = next;
    for (const [task, ending] of running) if (path(task, 'result', 'duration') !== undefined) finish(task, ending);
    if (!next) for (const step of afterFile.splice(0)) step();
  };
  const accessor = { get: () => current, set, enumerable: true, configurable: true };
  if (Reflect.defineProperty(worker, 'current', accessor)) watched.add(worker);
}

/** The result has not been reported yet, so a clean-up that throws can still fail its test. */
function finish(task: Bag, { end }: TestEnding): void {
  running.delete(task);
  try {
    end();
  } catch (error) {
    const result = task.result as { state: string; errors?: unknown[] };
    const [name, message = String(error), stack] = ['name', 'message', 'stack'].map((key) => peek(error, key));
    result.state = 'fail';
    (result.errors ??= []).push({ name, message, stack });
  }
}

/** Nothing tells for how long a fixture lasts but its definition, so the methods that take those are wrapped. */
function watchFixturesOf(test: unknown): void {
  if (!isObject(test) || watched.has(test)) return;
  watched.add(test);
  for (const key of ['extend', 'override', 'scoped']) {
    const define = test[key];
    if (typeof define !== 'function') continue;
    const wrapper = standingFor(define as Callback, (call, args) => {
      const extended = call(withWatchedFixtures(args));
      watchFixturesOf(extended);
      return extended;
    });
    Reflect.set(test, key, wrapper);
  }
}

/** `extend({ name: fixture, other: [fixture, options] })`, or `extend(name, options?, build)`. */
function withWatchedFixtures([first, ...rest]: unknown[]): unknown[] {
  if (typeof first === 'string') {
    const options = rest.length > 1 ? rest[0] : undefined;
    return [first, ...rest.map((arg) => (typeof arg === 'function' ? watchedBuilder(arg as Callback, options) : arg))];
  }
  if (!isObject(first)) return [first, ...rest];
  const entries = Object.entries(first).map(([name, given]) => {
    if (typeof given === 'function') return [name, watchedFixture(given as Callback, undefined)];
    const [fixture, options] = Array.isArray(given) ? (given as unknown[]) : [];
    const hasOptions = isObject(options) && ['auto', 'scope', 'injected'].some((key) => key in options);
    return [
      name,
      typeof fixture === 'function' && hasOptions ? [watchedFixture(fixture as Callback, options), options] : given,
    ];
  });
  return [Object.fromEntries(entries), ...rest];
}

function watchedFixture(fixture: Callback, options: unknown): Callback {
  return standingFor(fixture, async (call, [context, use, ...rest]) => {
    const steps = events.fixtureStarts({ lasts: lifetimeOf(options, context), context });
    const handOver = (value: unknown): unknown => {
      steps.ready();
      return (use as Callback)(value);
    };
    try {
      return await steps.setUp(() => call([context, handOver, ...rest]));
    } finally {
      steps.takenDown();
    }
  });
}

/** A builder returns its value, and may name one function that cleans up. */
function watchedBuilder(build: Callback, options: unknown): Callback {
  return standingFor(build, async (call, [context, tools]) => {
    const steps = events.fixtureStarts({ lasts: lifetimeOf(options, context), context });
    let cleanUp: Callback | undefined;
    callOn(tools, 'onCleanup', async () => {
      try {
        await cleanUp?.();
      } finally {
        steps.takenDown();
      }
    });
    // A second call goes to Vitest, which refuses it.
    const onCleanup = (given: Callback): unknown =>
      cleanUp ? (peek(tools, 'onCleanup') as Callback)(given) : void (cleanUp = given);
    try {
      return await steps.setUp(() => call([context, { ...(tools as Bag), onCleanup }]));
    } catch (error) {
      steps.takenDown();
      throw error;
    } finally {
      steps.ready();
    }
  });
}

/** A fixture that overrides another has its scope without naming it, and only a test's context has a task. */
function lifetimeOf(options: unknown, context: unknown): Fixture['lasts'] {
  if (peek(options, 'scope') === 'worker') return 'run';
  return peek(context, 'task') && peek(options, 'scope') !== 'file' ? 'test' : 'file';
}
