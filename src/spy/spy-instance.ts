/* eslint-disable @typescript-eslint/no-explicit-any -- what the signature does not tell stays as loose as in spy4js */
import type { Expected, ExpectedArguments, HistoryEntry } from '../values/expected';
import type { MockMethods } from './mock-method-types';
import type { ArgumentsOf, Fake, Loose, Resolved, ResultOf, Spiable } from './signatures';

/** A spy. With the type of the function or class that it stands for, its arguments and results are checked. */
export type SpyInstance<Spied extends Spiable = Loose> = Spied & SpyMembers<ArgumentsOf<Spied>, ResultOf<Spied>, Spied>;

/** The members of every spy. */
export interface SpyMembers<Args extends unknown[], Result, Spied> extends CallFacts<Args>, MockMethods<Args, Result> {
  (...args: Args): Result;
  new (...args: Args): Result;

  /** Answers each call with the next function. The last one repeats; with none, calls return `undefined`. */
  calls(...fakes: Fake<Args, Result>[]): this;
  /** Answers each call with the next value. The last one repeats. */
  returns(...values: Result[]): this;
  /** Answers each call with a promise of the next value. The last one repeats. */
  resolves(...values: Resolved<Result>[]): this;
  /** Answers each call with a promise rejected for the next reason. One that is no `Error` becomes the message of one. */
  rejects(...reasons: unknown[]): this;
  /** Makes each call throw. A reason that is no `Error` becomes the message of one. */
  throws(reason?: unknown): this;
  /** Passes each call on to the original, and still records it. */
  transparent(): this;
  /** Keeps the current behaviour for the next `count` calls, and passes later ones on to the original. */
  transparentAfter(count: number): this;
  /** A further spy, whose behaviour answers the calls with these arguments. */
  whenCalledWith(...args: ExpectedArguments<Args>): SpyMembers<Args, Result, Spied>;
  /** Forgets the calls. The behaviour stays. */
  reset(): this;
  /** Puts the original back. The spy keeps its calls. */
  restore(): this;
  /** Changes the options of this spy alone. */
  configure(options: SpyInstanceOptions): this;
  /** Sets what snapshots show for the spy: a text, or a function of the latest call's arguments. */
  addSnapshotSerializer(output: string | ((...args: Args) => string)): this;

  /** Facts and queries over the calls that were made before the first test, as while modules load. */
  whileLoading(): CallFacts<Args>;
  /** The function that the spy replaced, for a fake that wraps it. `undefined` if it replaced none. */
  getOriginal(): [any[], unknown] extends [Args, Result] ? any : Spied;
}

/** The facts and queries over some calls. */
export interface CallFacts<Args extends unknown[]> {
  /** Throws unless the spy was called: at least once, or exactly `count` times. */
  wasCalled(count?: number): void;
  /** Throws if the spy was called. */
  wasNotCalled(): void;
  /** Throws unless some call had arguments deeply equal to these. */
  wasCalledWith(...args: ExpectedArguments<Args>): void;
  /** Throws if some call had arguments deeply equal to these. */
  wasNotCalledWith(...args: ExpectedArguments<Args>): void;
  /** Throws unless these were all the calls, in order. An array is a list of arguments; anything else is one argument. */
  hasCallHistory(...calls: HistoryEntry<Args>[]): void;
  /** The form of spy4js 1.4 to 1.6: one array of two or more lists of arguments. */
  hasCallHistory(calls: [ExpectedArguments<Args>, ExpectedArguments<Args>, ...ExpectedArguments<Args>[]]): void;
  /** Throws unless the first argument of the latest call deeply equals `props`, in full. */
  hasProps(props: Expected<Args[0]>): void;

  /** The number of calls. */
  getCallCount(): number;
  /** The arguments of each call, oldest first. */
  getAllCallArguments(): Args[];
  /** The arguments of one call, by default the first. */
  getCallArguments(callNumber?: number): Args;
  /** One argument of one call, by default the first of the first. */
  getCallArgument<Index extends number = 0>(callNumber?: number, argumentNumber?: Index): Args[Index];
  /** The first argument of one call, by default of the first. */
  getFirstCallArgument(callNumber?: number): Args[0];
  /** One argument of the latest call, by default the first. */
  getLatestCallArgument<Index extends number = 0>(argumentNumber?: Index): Args[Index];
  /** The first argument of the latest call: the current props of a component. */
  getProps(): Args[0];
  /** A line for each call, as failed facts show them. `notes[i]` goes under call `i`. */
  showCallArguments(notes?: readonly (string | null | undefined)[]): string;
}

export interface SpyInstanceOptions {
  /** Whether an `equals` method of an actual value decides a comparison. */
  useOwnEquals?: boolean;
  /** Whether the spy stays in place through `Spy.restoreAll()` and the clean-up after each test. */
  persistent?: boolean;
  /** For the mock of an export: whether calls inside the module that defines it reach this spy too. */
  internalCalls?: boolean;
}
