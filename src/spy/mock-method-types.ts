/* eslint-disable @typescript-eslint/no-explicit-any -- the signature tells nothing of `this`, or of what is thrown */
import type { Fake, Resolved } from './signatures';

/** `Symbol.dispose`, if the program's `lib` or its `@types/node` declares it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** What lets a value be declared with `using`. Unlike `Disposable`, it compiles with any `lib`. */
export type EndsWithBlock = { [Key in DisposeKey]: () => void };

/** The calls of a spy, in the shape that Jest and Vitest give them. */
export interface MockCalls<Args extends unknown[], Result> {
  readonly calls: Args[];
  readonly lastCall: Args | undefined;
  readonly results: (
    { type: 'return'; value: Result } | { type: 'throw'; value: any } | { type: 'incomplete'; value: undefined }
  )[];
  readonly settledResults: { type: 'fulfilled' | 'rejected' | 'incomplete'; value: any }[];
  readonly contexts: any[];
  readonly instances: any[];
  readonly invocationCallOrder: number[];
  callCount(): number;
}

/** The members of `jest.fn`. What the `…Once` methods queue plays before the default, whichever was set first. */
export interface MockMethods<Args extends unknown[], Result> extends EndsWithBlock {
  readonly mock: MockCalls<Args, Result>;

  /** Answers each call with the function. With none, calls return `undefined`. */
  mockImplementation(fake?: Fake<Args, Result>): this;
  /** Answers one call with the function. */
  mockImplementationOnce(fake?: Fake<Args, Result>): this;
  /** Answers each call with the value. */
  mockReturnValue(value: Result): this;
  /** Answers one call with the value. */
  mockReturnValueOnce(value: Result): this;
  /** Answers each call with a new promise of the value. */
  mockResolvedValue(value: Resolved<Result> | PromiseLike<Resolved<Result>>): this;
  /** Answers one call with a promise of the value. */
  mockResolvedValueOnce(value: Resolved<Result> | PromiseLike<Resolved<Result>>): this;
  /** Answers each call with a new promise, rejected with the reason as it is. */
  mockRejectedValue(reason?: unknown): this;
  /** Answers one call with a promise, rejected with the reason as it is. */
  mockRejectedValueOnce(reason?: unknown): this;
  /** Answers each call with its `this`. */
  mockReturnThis(): this;
  /** Answers with the function alone until the callback's promise settles. */
  withImplementation(fake: Fake<Args, Result>, callback: () => PromiseLike<unknown>): Promise<void>;
  /** Answers with the function alone while the callback runs. */
  withImplementation(fake: Fake<Args, Result>, callback: () => unknown): void;
  /** The default behaviour as a function, or `undefined` if there is none. */
  getMockImplementation(): { fake(...args: Args): Result }['fake'] | undefined;

  /** Sets what messages call the spy. */
  mockName(name: string): this;
  /** What messages call the spy. */
  getMockName(): string;

  /** Forgets the calls. */
  mockClear(): this;
  /** Forgets the calls, the behaviour, the queue and the name from `mockName`. Calls then return `undefined`. */
  mockReset(): this;
  /** As `mockReset`, and puts the original back. */
  mockRestore(): void;
}
