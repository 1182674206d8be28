import { findDifference } from './difference';
import type { Matcher } from './expected';
import { pointAtCaller } from './failure';
import { MARKER_RULE, type MarkerRule } from './marker-brand';
import { asOwnWork } from './own-work';
import { serialize } from './serialize';

export { IGNORE } from './marker-brand';

class SpyComparator implements Matcher {
  readonly [MARKER_RULE]: MarkerRule;

  constructor(rule: MarkerRule) {
    this[MARKER_RULE] = rule;
  }

  /** Lets the runner's own `toEqual` use the marker. */
  asymmetricMatch(actual: unknown): boolean {
    return !findDifference(actual, this);
  }

  jasmineToString(): string {
    return serialize(this);
  }
}

export function COMPARE<Actual>(accepts: (actual: Actual) => unknown): Matcher<Actual> {
  if (typeof accepts !== 'function') {
    throw pointAtCaller(new TypeError(`Spy.COMPARE takes a function, but was given ${serialize(accepts)}.`), COMPARE);
  }
  return new SpyComparator({ kind: 'COMPARE', accepts: accepts as (actual: unknown) => unknown });
}

export function MAPPER(from: unknown, to: unknown): Matcher {
  return new SpyComparator({
    kind: 'MAPPER',
    args: asOwnWork(() => Array.isArray(from)) ? (from as unknown[]) : [from],
    result: to,
  });
}
