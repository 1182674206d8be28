import type { Observable, Subject } from 'rxjs';
import type { ValueConfig } from './steps';

/** What one call gets. `delay` is in milliseconds. */
export interface ValueConfigPerCall<T> {
  value: T;
  delay?: number;
  /** For `nextWithPerCall`: stay open after the first value. */
  doNotComplete?: boolean;
}

export interface PromiseControls<T> {
  /** Calls return one promise, resolved with `value`. */
  resolveWith(value?: T): void;
  /** Each call returns a new promise, rejected with `reason` as it is. */
  rejectWith(reason?: unknown): void;
  /** The next calls get one promise each. */
  resolveWithPerCall(entries: readonly ValueConfigPerCall<T>[]): void;
}

/** The controls of an observable property. */
export interface StreamControls<T> {
  /** Emits `value` to current subscribers; later ones get the latest value. */
  nextWith(value?: T): void;
  /** Emits `value` and completes. */
  nextOneTimeWith(value?: T): void;
  /** Plays `steps` for each subscriber. */
  nextWithValues(steps: readonly ValueConfig<T>[]): void;
  /** Ends the stream with `error`. */
  throwWith(error: unknown): void;
  complete(): void;
  /** The subject behind the stream, to drive by hand. */
  returnSubject(): Subject<T>;
}

/** The controls of a function that returns an observable. */
export interface ObservableControls<T> extends StreamControls<T> {
  /** The next calls get one observable each. Returns the subjects behind them. */
  nextWithPerCall(entries: readonly ValueConfigPerCall<T>[]): Subject<T>[];
}

export type IsAny<T> = 0 extends 1 & T ? true : false;
type Resolved<Result> = Result extends PromiseLike<infer T> ? T : never;
export type Emitted<Result> = Result extends Observable<infer T> ? T : never;

/** `Controls` if `Result`, or a member of that union, is a `Kind`. */
export type IfKind<Result, Kind, Controls> = [Extract<Result, Kind>] extends [never] ? unknown : Controls;

/** The controls that fit a function's result. */
export type ControlsFor<Result> =
  IsAny<Result> extends true
    ? PromiseControls<Result> & ObservableControls<Result>
    : IfKind<Result, PromiseLike<unknown>, PromiseControls<Resolved<Result>>> &
        IfKind<Result, Observable<unknown>, ObservableControls<Emitted<Result>>>;
