/* eslint-disable @typescript-eslint/no-explicit-any -- a matcher written for no known type fits every type */

/** Stands in for an expected value and decides itself what matches: `Spy.COMPARE`, `expect.any`, `jasmine.any`. */
export interface Matcher<Actual = any> {
  /** Whether the value matches. */
  asymmetricMatch(actual: Actual, ...tools: any[]): boolean;
}

/** A value, any part of which may be a matcher or `Spy.IGNORE` (a symbol). */
export type Expected<Value> = unknown extends Value ? any : Value | Matcher<Value> | symbol | ExpectedParts<Value>;

type ExpectedParts<Value> = Value extends ((...args: never[]) => unknown) | Date | RegExp | Error | Promise<unknown>
  ? never
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Expected<Key>, Expected<Item>>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Expected<Item>>
      : Value extends object
        ? ExpectedMembers<Value>
        : never;

/** A mapped array is worked out at once, which never ends for a recursive type such as that of JSON. */
type ExpectedMembers<Value> = Value extends readonly (infer Item)[]
  ? Item[] extends Value
    ? readonly Expected<Item>[]
    : ExpectedFields<Value>
  : ExpectedFields<Value>;

type ExpectedFields<Value> = { readonly [Key in keyof Value]: Expected<Value[Key]> };

export type ExpectedArguments<Args extends unknown[]> = { [Index in keyof Args]: Expected<Args[Index]> };

/** A call as `hasCallHistory` takes it: its arguments, or its only argument if that is no array. */
export type HistoryEntry<Args extends unknown[]> = Args extends unknown
  ? | Readonly<ExpectedArguments<Args>>
    | ([Args[0]] extends Args ? Exclude<Expected<Args[0]>, readonly unknown[]> : never)
  : never;
