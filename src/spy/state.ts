import { sharedState } from '../shared-state';
import type { Answer, Behaviour } from './behaviour';
import { type Call, type CallLog, createLog, readCall, readCalls, startCall } from './call-log';
import type { Callable, Replacement } from './replacement';

export type { Call };

export interface SpyState {
  readonly spy: Callable;
  /** What messages call the spy. */
  name: string;
  /** What snapshots show for it. */
  snapshot: string;
  /** Works out `snapshot` anew from the arguments of each call. */
  snapshotFromCall: ((...args: unknown[]) => string) | undefined;
  replacement: Replacement | undefined;
  behaviour: Behaviour;
  /** Which of the behaviour's answers is next. */
  position: number;
  /** How many more calls get those answers, before the original takes over. */
  answersLeft: number;
  useOwnEquals: boolean;
  /** Sees each call once it is recorded. An answer that it returns is used in place of the behaviour. */
  overrule?: (call: Call) => Answer | undefined;
}

export const STATE: unique symbol = Symbol.for('spyswap.spy');

const ledger = sharedState('calls', () => ({
  count: 0,
  /** Held here and weakly, so that dropping the map forgets all calls, and a spy that is dropped takes its own along. */
  bySpy: new WeakMap<SpyState, CallLog>(),
}));

export function isSpy(value: unknown): boolean {
  try {
    // A class that extends a spy inherits the key, and is no spy.
    return typeof value === 'function' && stateOf(value)?.spy === value;
  } catch {
    return false;
  }
}

export function stateOf(spy: object): SpyState {
  return (spy as { [STATE]: SpyState })[STATE];
}

/** The spy's calls, oldest first. */
export function callsOf(state: SpyState): readonly Call[] {
  const log = ledger.bySpy.get(state);
  return log ? readCalls(log) : [];
}

export function callCountOf(state: SpyState): number {
  return ledger.bySpy.get(state)?.count ?? 0;
}

/** The log to add a call to. */
export function logOf(state: SpyState): CallLog {
  let log = ledger.bySpy.get(state);
  if (!log) {
    log = createLog();
    ledger.bySpy.set(state, log);
    // A reset restarts the count of `transparentAfter`. It is done here because `forgetAllCalls` visits no spy.
    state.answersLeft = state.behaviour.transparentAfter;
  }
  return log;
}

export function nextOrder(): number {
  return ++ledger.count;
}

/** Adds a call that the spy does not answer. */
export function recordCall(state: SpyState, receiver: unknown, args: unknown[]): Call {
  const log = logOf(state);
  return readCall(log, startCall(log, receiver, args, nextOrder()));
}

export function forgetCalls(state: SpyState): void {
  ledger.bySpy.delete(state);
}

export function forgetAllCalls(): void {
  ledger.bySpy = new WeakMap();
}
