import { sharedState } from '../shared-state';
import { type Call, type CallLog, createLog, readCall, readCalls, startCall } from './call-log';
import type { SpyState } from './state-types';

const ledger = sharedState('calls', () => ({
  count: 0,
  /** Held here and weakly, so that dropping the map forgets all calls, and a spy that is dropped takes its own along. */
  bySpy: new WeakMap<SpyState, CallLog>(),
}));

/** The stretch of calls before the first test. It is found by the calls' order, so recording one costs no more. */
const loading = sharedState('loading', () => ({
  after: 0,
  upTo: Infinity,
  /** Those of the ledger when it ended. */
  logs: undefined as WeakMap<SpyState, CallLog> | undefined,
  /** Those that have been taken out of `logs` since. */
  forgotten: new WeakMap<SpyState, CallLog>(),
}));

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
  const { logs, forgotten } = loading;
  const log = ledger.bySpy === logs && !forgotten.has(state) ? logs.get(state) : undefined;
  if (log) forgotten.set(state, log);
  ledger.bySpy.delete(state);
}

/** How many calls each log had when a subtest left it behind. */
const leftBySubtest = new WeakMap<CallLog, number>();

/** For a subtest. Afterwards the spy has its own calls again, and keeps those of the subtest only if it had none. */
export function setCallsAside(state: SpyState): () => void {
  const log = ledger.bySpy.get(state);
  const own = log && leftBySubtest.get(log) !== log.count ? log : undefined;
  forgetCalls(state);
  return () => {
    const left = ledger.bySpy.get(state);
    if (own) ledger.bySpy.set(state, own);
    else if (left) leftBySubtest.set(left, left.count);
  };
}

export function forgetAllCalls(): void {
  ledger.bySpy = new WeakMap();
}

/** Test files are about to load, in a realm that may have run tests before. */
export function beginLoading(): void {
  if (loading.logs)
    Object.assign(loading, { after: ledger.count, upTo: Infinity, logs: undefined, forgotten: new WeakMap() });
}

/** A test starts. Harmless if it is not the first. */
export function endLoading(): void {
  if (!loading.logs) Object.assign(loading, { upTo: ledger.count, logs: ledger.bySpy });
}

/** Where a file may load after tests have run: returns the step that makes its time of loading the one that counts. */
export function keepLoading(): () => void {
  endLoading();
  const kept = { ...loading };
  return () => void Object.assign(loading, kept);
}

export function loadingCallsOf(state: SpyState): Call[] {
  const { after, upTo, logs = ledger.bySpy, forgotten } = loading;
  const log = forgotten.get(state) ?? logs.get(state);
  return log ? readCalls(log).filter(({ order }) => order > after && order <= upTo) : [];
}

/** A state for facts and queries alone, whose calls are those that the spy had before the first test. */
export function withLoadingCalls(state: SpyState): SpyState {
  const calls = loadingCallsOf(state);
  const view = { ...state, name: `${state.name}, before the first test,`, replacement: undefined };
  ledger.bySpy.set(view, createLog(calls));
  return view;
}
