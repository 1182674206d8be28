import { dialect, type JasmineSpy } from '../values/dialect';
import { reportingToCaller } from '../values/failure';
import { ownEntry } from '../values/own-work';
import { changeBehaviour, ownAnswers, returnsBehaviour } from './behaviour';
import { controls } from './controls';
import { rejectedPromise } from './settlements';
import { type Call, callsOf, forgetCalls, type SpyState } from './state';

export function isJasminePresent(): boolean {
  return dialect.jasmineSpyFactory() !== undefined;
}

/** Jasmine knows a spy by the classes of these two members, and since version 7 only a spy of its own leads to them. */
function passForJasmine<Part extends object>(part: Part, member: keyof JasmineSpy): Part {
  const model = dialect.jasmineSpyFactory()?.()[member];
  return model ? Object.setPrototypeOf(part, Object.getPrototypeOf(model) as object) : part;
}

export interface JasmineCall {
  object: unknown;
  args: unknown[];
  readonly returnValue: unknown;
  invocationOrder: number;
  /** Jasmine's matchers set it, for `toHaveNoOtherSpyInteractions`. */
  verified?: boolean;
}

const jasmineCalls = new WeakMap<Call, JasmineCall>();

function asJasmineCall(call: Call): JasmineCall {
  const record = jasmineCalls.get(call) ?? {
    object: call.receiver,
    args: [...call.args],
    invocationOrder: call.order,
    get returnValue() {
      return call.outcome === 'return' ? call.result : undefined;
    },
  };
  jasmineCalls.set(call, record);
  return record;
}

/** A `spy.calls` that is both this package's `calls(...fakes)` and Jasmine's call tracker. */
export function createCallTracker(state: SpyState) {
  const all = () => callsOf(state).map(asJasmineCall);
  const at = (index: number) => {
    const call = callsOf(state)[index];
    return call && asJasmineCall(call);
  };
  const calls = reportingToCaller((...fakes: unknown[]) => {
    controls.calls(state, fakes);
    return state.spy;
  });
  // Jasmine's class takes the place of `Function.prototype`.
  const { apply, bind, call } = Function.prototype;
  const members = {
    all,
    any: () => callsOf(state).length > 0,
    count: () => callsOf(state).length,
    argsFor: (index: number) => at(index)?.args ?? [],
    allArgs: () => all().map(({ args }) => args),
    thisFor: (index: number) => at(index)?.object,
    first: () => at(0),
    mostRecent: () => at(callsOf(state).length - 1),
    reset: () => forgetCalls(state),
    unverifiedCount: () => all().filter(({ verified }) => !verified).length,
  };
  const entries = Object.entries<() => unknown>(members as never).map(([key, member]) => [key, ownEntry(member)]);
  const tracker = Object.assign(calls, { apply, bind, call }, Object.fromEntries(entries) as typeof members);
  return passForJasmine(tracker, 'calls');
}

/** A `spy.and` with Jasmine's strategies, each of which returns the spy. */
export function createStrategies(state: SpyState) {
  const strategy = (apply: (args: unknown[]) => void) =>
    reportingToCaller((...args: unknown[]) => {
      apply(args);
      return state.spy;
    });
  const strategies = {
    identity: state.name,
    returnValue: strategy(([value]) => controls.returns(state, [value])),
    returnValues: strategy((values) => changeBehaviour(state, returnsBehaviour([...values, undefined]))),
    callFake: strategy(([fake]) => controls.calls(state, [fake])),
    callThrough: strategy(() => controls.transparent(state)),
    stub: strategy(() => controls.calls(state, [])),
    resolveTo: strategy(([value]) => controls.resolves(state, [value])),
    rejectWith: strategy(([reason]) => changeBehaviour(state, ownAnswers([() => rejectedPromise(reason)]))),
    throwError: strategy(([reason]) => {
      const error = typeof reason === 'string' ? new Error(reason) : reason;
      changeBehaviour(state, ownAnswers([() => raise(error)]));
    }),
  };
  return passForJasmine(strategies, 'and');
}

function raise(error: unknown): never {
  throw error;
}
