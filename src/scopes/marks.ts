import { isHook, type CallbackKind } from '../../rewrite/runner-names';
import { standingFor } from '../runners/probing';
import { peek, tagOf } from '../values/kinds';
import { callUser, ownEntry } from '../values/own-work';
import { runIn } from './declaring';
import { closeFrame, currentScope, noteTestIn, openFrame, type Frame } from './frames';
import { bracketSuite, declaredIn, loadingIsOver, testStartingWith, testWith } from './run';
import { Scope } from './scope';
import { closeTest, openTests, startTest, type OpenTest } from './tests';

type Body = (...args: unknown[]) => unknown;
type Call = (args: unknown[]) => unknown;

/** Makes a callback of the runner run in the scope in which it is being declared. Other values pass through. */
export function mark(kind: CallbackKind, body: unknown, title?: string): unknown {
  if (typeof body !== 'function' || declaredIn.has(body)) return body;
  const owner = currentScope();
  if (isHook(kind)) owner.hasHooks = true;
  else noteTestIn(owner);
  const wrapper = standingFor(body as Body, (call, given) => {
    if (kind === 'suite') {
      return runSuiteBody(new Scope('suite', owner, title), () => call(given), tagOf(body) === 'AsyncFunction');
    }
    if (kind === 'aroundEachHook') return runIn(testStartingWith(given[1]).scope, false, () => call(given));
    if (kind === 'aroundAllHook') return runAroundSuite(owner, () => call(given));
    return isHook(kind) ? runHook(owner, call, given) : runTest(owner, call, given, kind === 'concurrentTest');
  });
  declaredIn.set(wrapper, owner);
  return wrapper;
}

function runSuiteBody(scope: Scope, body: () => unknown, isAsync: boolean): unknown {
  let frame = openFrame('declaring', scope);
  const afterBody = bracketSuite(scope);
  let isOver = false;
  // node:test does not wait for an asynchronous body, so the scope is the current one again only from the next tick.
  // No other body may cost a tick: Zone.js forbids that inside `describe`.
  const continueLater = (): void => {
    void Promise.resolve().then(() => {
      if (!isOver) frame = openFrame('declaring', scope);
    });
  };
  if (isAsync) continueLater();
  try {
    const result = whenDone(body, [], () => {
      isOver = true;
      afterBody();
      closeFrame(frame);
    });
    if (!isOver && !isAsync) continueLater();
    return result;
  } finally {
    closeFrame(frame);
  }
}

function runAroundSuite(owner: Scope, hook: () => unknown): unknown {
  const frame = openFrame('suite', owner);
  return whenDone(hook, [], () => closeFrame(frame));
}

function runHook(owner: Scope, call: Call, args: unknown[]): unknown {
  loadingIsOver();
  const test =
    testAmong(args) ??
    openTests()
      .filter(({ start }) => !start.concurrent)
      .pop();
  if (owner.confinesHooks && test?.start.declaredIn && !test.start.declaredIn.isWithin(owner)) {
    const done = args[args.length - 1];
    return typeof done === 'function' ? callUser(done as Body, undefined, []) : undefined;
  }
  const hold = (scope: Scope): Frame => openFrame('hook', scope);
  const frame = test ? test.enter(owner, hold) : hold(owner);
  return whenDone(
    (given) => runIn(frame.scope, false, () => call(given)),
    args,
    () => closeFrame(frame),
  );
}

function runTest(owner: Scope, call: Call, args: unknown[], concurrent: boolean): unknown {
  const waiting = testAmong(args) ?? openTests().find(({ claimed }) => !claimed);
  // No hook has run for it: the runner has none, or it is a concurrent test of Jest.
  const test = waiting ?? startTest({ concurrent, declaredIn: owner, parent: openTests().find((t) => t.owns(owner)) });
  const run: Call = (given) => {
    test.prepare();
    test.claim(owner);
    return runIn(test.scope, true, () => call(given));
  };
  if (waiting) return run(args);
  // A concurrent test gets no `done`, so a function among its arguments is from its table.
  return whenDone(concurrent ? () => run(args) : run, concurrent ? [] : args, () => closeTest(test));
}

function testAmong(args: unknown[]): OpenTest | undefined {
  return args.map(testWith).find(Boolean);
}

/** Runs `finish` once a callback is over: when it returns or throws, when its promise settles, or when it calls `done`. */
function whenDone(call: Call, args: unknown[], onDone: () => void): unknown {
  const finish = ownEntry(onDone);
  const last = args[args.length - 1];
  // Vitest's context can be a function too.
  const takesDone = typeof last === 'function' && !peek(last, 'task');
  const apply = (done: Body, receiver: unknown, given: unknown[]): unknown => {
    finish();
    return callUser(done, receiver, given);
  };
  let isOver = true;
  try {
    const result = call(takesDone ? [...args.slice(0, -1), new Proxy(last as Body, { apply })] : args);
    const isPending = typeof peek(result, 'then') === 'function';
    isOver = !takesDone && !isPending;
    return isPending ? Promise.resolve(result).finally(finish) : result;
  } finally {
    if (isOver) finish();
  }
}
