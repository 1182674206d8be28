export interface CompareOptions {
  /** An `equals` method of the actual value decides. */
  useOwnEquals?: boolean;
  /** A key that holds `undefined` differs from a missing one, and the lengths of arrays count. */
  strict?: boolean;
  /** A class instance equals a literal with the same fields. */
  ignoreConstructors?: boolean;
  /** Jasmine's matchers pass their own sample as either argument of the comparisons that they ask for. */
  matchersOnEitherSide?: boolean;
}

/** Why two values differ. Nothing is printed until a message needs it. */
export interface Mismatch {
  reason: string | (() => string);
  /** The two values, to be shown when they are nested. */
  leaves?: readonly [actual: unknown, expected: unknown];
  /** What a function of the user threw in place of an answer. */
  thrown?: { error: unknown };
}

/** A mismatch, under the keys that lead to it. */
export type Difference = Mismatch | { key: unknown; inner: Difference };

export type Outcome = Difference | undefined;

/**
 * A comparison that depends on others. It yields each pair that it wants compared and is sent the outcome, so that
 * nesting takes no room on the call stack.
 */
export type Comparison<Result = Outcome> = Generator<readonly [actual: unknown, expected: unknown], Result, Outcome>;

export function mismatch(reason: string, actual: unknown, expected: unknown): Mismatch {
  return { reason, leaves: [actual, expected] };
}

export function under(key: unknown, inner: Outcome): Outcome {
  return inner && { key, inner };
}

export function mismatchOf(difference: Difference): Mismatch {
  let rest = difference;
  while ('inner' in rest) rest = rest.inner;
  return rest;
}
