import { sharedState } from '../shared-state';
import { isSpy, STATE } from '../values/spy-brand';
import { type Call, type CallLog, createLog, readCall, readCalls, startCall } from './call-log';
import type { Callable, Replacement } from './replacement';

export { isSpy, STATE };
export type { Call };

export type Answer = (receiver: unknown, args: unknown[], newTarget: Callable | undefined, state: SpyState) => unknown;

/** What a spy does when it is called. How far it has got is in the spy's state, so a behaviour can be used again. */
export interface Behaviour {
  /** One for each call. The last one repeats, and with none the spy returns `undefined`. */
  readonly answers: readonly Answer[];
  /** After this many calls, the original answers. */
  readonly transparentAfter: number;
  /** The function of the user that gives every answer, if one does. */
  readonly fake?: Callable;
  readonly additions?: Additions;
}

/** The parts of a behaviour that stay when its default answers change. */
export interface Additions {
  /** Plays first, each entry for one call. */
  readonly queue?: Queue;
  /** Answer the calls whose arguments they match, ahead of the default. */
  readonly cases?: readonly Case[];
  readonly name?: string;
}

/** A stretch of `entries`, which only ever grows, so that a longer queue can share it. A gap plays the default. */
export interface Queue {
  readonly entries: (Answer | undefined)[];
  readonly start: number;
  readonly end: number;
}

export interface Case {
  matches(args: unknown[]): boolean;
  /** Of the spy that answers, and what that spy starts from. */
  readonly state: SpyState;
  readonly behaviour: Behaviour;
}

export interface SpyState {
  readonly spy: Callable;
  /** What messages call the spy. */
  name: string;
  /** Its name while `mockName` gives it no other. */
  readonly givenName: string;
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
  /** Which entry of the behaviour's queue is next. */
  queuePosition: number;
  /** How often the behaviour was set as a whole: by a reset, or at the start of a test. */
  restarts: number;
  useOwnEquals: boolean;
  /** Runs after the user has changed the behaviour, by any method. It is for whoever gives a free spy a lifetime. */
  onBehaviourChange?: () => void;
  /** Sees each call once it is recorded. An answer that it returns is used in place of the behaviour. */
  overrule?: (call: Call) => Answer | undefined;
}

const ledger = sharedState('calls', () => ({
  count: 0,
  /** Held here and weakly, so that dropping the map forgets all calls, and a spy that is dropped takes its own along. */
  bySpy: new WeakMap<SpyState, CallLog>(),
}));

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
