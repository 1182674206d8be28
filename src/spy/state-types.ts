import type { Call } from './call-log';
import type { Callable, Replacement } from './replacement';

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
  /** The function of the language that it replaces, which this package may need for its own work. */
  builtIn: Callable | undefined;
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
