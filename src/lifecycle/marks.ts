import { isHook, type CallbackKind } from '../../rewrite/runner-names';
import { assertNoRivalSuite } from '../mocks/rivals';
import { peek, tagOf } from '../values/kinds';
import { closeFrame, currentScope, noteTestIn, openFrame, type Frame } from './frames';
import { bracketSuite, declaredIn, loadingIsOver } from './run';
import { Scope } from './scope';
import { areTestsOverlapping, closeTest, openTests, ownerlessScope, startTest, type OpenTest } from './tests';

type Body = (...args: unknown[]) => unknown;
type Call = (args: unknown[]) => unknown;

/** The test or hook whose synchronous part is running. */
let speaking: { scope: Scope; isBody: boolean } | undefined;

/** The scope for a mock or a behaviour that the user declares now. */
export function declaringScope(): Scope {
  return speaking || !areTestsOverlapping() ? currentScope() : ownerlessScope();
}

/** The scope of the test whose body is running for certain. */
export function speakingTest(): Scope | undefined {
  return speaking?.isBody ? speaking.scope : undefined;
}

/** Makes a callback of the runner run in the scope in which it is being declared. Other values pass through. */
export function mark(kind: CallbackKind, body: unknown, title?: string): unknown {
  if (typeof body !== 'function' || declaredIn.has(body)) return body;
  const owner = currentScope();
  if (isHook(kind)) owner.hasHooks = true;
  else noteTestIn(owner);
  // A proxy, because runners read a callback's `length`, `name`, kind and source.
  const wrapper = new Proxy(body as Body, {
    get: (target, key) => (key === 'toString' ? () => target.toString() : Reflect.get(target, key)),
    apply(target, receiver, given) {
      const call: Call = (args) => Reflect.apply(target, receiver, args);
      if (kind === 'suite')
        return runSuiteBody(new Scope('suite', owner, title), () => call(given), tagOf(target) === 'AsyncFunction');
      return isHook(kind) ? runHook(owner, call, given) : runTest(owner, call, given, kind === 'concurrentTest');
    },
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

function runHook(owner: Scope, call: Call, args: unknown[]): unknown {
  loadingIsOver();
  const test =
    testWith(args) ??
    openTests()
      .filter(({ start }) => !start.concurrent)
      .pop();
  const hold = (scope: Scope): Frame => openFrame('hook', scope);
  const frame = test ? test.enter(owner, hold) : hold(owner);
  return whenDone(speak(frame.scope, false, call), args, () => closeFrame(frame));
}

function runTest(owner: Scope, call: Call, args: unknown[], concurrent: boolean): unknown {
  const waiting = testWith(args) ?? openTests().find(({ claimed }) => !claimed);
  // No hook has run for it: the runner has none, or it is a concurrent test of Jest.
  const test = waiting ?? startTest({ concurrent, declaredIn: owner, parent: openTests().find((t) => t.owns(owner)) });
  const run: Call = (given) => {
    test.claim(owner);
    assertNoRivalSuite(test);
    return speak(test.scope, true, call)(given);
  };
  if (waiting) return run(args);
  // A concurrent test gets no `done`, so a function among its arguments is from its table.
  return whenDone(concurrent ? () => run(args) : run, concurrent ? [] : args, () => closeTest(test));
}

function testWith(args: unknown[]): OpenTest | undefined {
  return openTests().find(({ start }) => start.context !== undefined && args.includes(start.context));
}

function speak(scope: Scope, isBody: boolean, call: Call): Call {
  return (args) => {
    const before = speaking;
    // Among concurrent tests, this makes the speaker's the last frame.
    const frame = openFrame('test', scope);
    speaking = { scope, isBody };
    try {
      return call(args);
    } finally {
      speaking = before;
      closeFrame(frame);
    }
  };
}

/** Runs `finish` once a callback is over: when it returns or throws, when its promise settles, or when it calls `done`. */
function whenDone(call: Call, args: unknown[], finish: () => void): unknown {
  const last = args[args.length - 1];
  // Vitest's context can be a function too.
  const takesDone = typeof last === 'function' && !peek(last, 'task');
  const apply = (done: Body, receiver: unknown, given: unknown[]): unknown => {
    finish();
    return Reflect.apply(done, receiver, given);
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
