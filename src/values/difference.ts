import { nativeMatcherAccepts, isNativeMatcher, isMatcher, matcherAccepts } from './asymmetric';
import { compareWithMarker } from './compare-markers';
import { compareObjects } from './compare-objects';
import { type CompareOptions, type Comparison, mismatch, type Outcome } from './comparison';
import { describeDifference } from './describe-difference';
import { isUnreportedFailure } from './failure';
import { isObject, isUnreadable, tagOf, type Unreadable } from './kinds';
import { IGNORE, markerRuleOf } from './marker-brand';
import { asOwnWork } from './own-work';
import { serialize } from './serialize';
import { deepSpyText } from './spy-brand';
import { VisitedPairs } from './visited-pairs';

export type { CompareOptions, Difference } from './comparison';

/** Only a getter or a proxy that makes up new objects for ever gets this far. */
const DEPTH_LIMIT = 1_000_000;

/** The first difference between two values as a line of text, or `undefined` if they are equal. */
export function difference(actual: unknown, expected: unknown, options?: CompareOptions): string | undefined {
  const found = findDifference(actual, expected, options);
  return found && describeDifference(found);
}

interface Frame {
  actual: unknown;
  expected: unknown;
  comparison: Comparison;
  /** Set once the pair is among the visited ones. A pair of flat objects never needs to be. */
  visit?: number;
}

export function findDifference(actual: unknown, expected: unknown, options: CompareOptions = {}): Outcome {
  return asOwnWork(() => walk(actual, expected, options));
}

function walk(actual: unknown, expected: unknown, options: CompareOptions): Outcome {
  const frames: Frame[] = [];
  const visited = new VisitedPairs();

  function begin(actual: unknown, expected: unknown): Outcome {
    if (!isObject(actual) && !isObject(expected)) return comparePlainly(actual, expected);
    const known = visited.find(actual, expected);
    if (known) return known.outcome;
    if (frames.length > DEPTH_LIMIT) return mismatch('nested too deeply to compare', actual, expected);
    frames.push({ actual, expected, comparison: compare(actual, expected, options) });
    return undefined;
  }

  let outcome = begin(actual, expected);
  for (let frame = frames[0]; frame; frame = frames[frames.length - 1]) {
    const step = advance(frame, outcome);
    if (step.done) {
      outcome = step.value;
      frames.pop();
      if (outcome && frame.visit !== undefined) visited.refute(frame.visit, outcome);
    } else {
      const [actual, expected] = step.value;
      if (isObject(actual)) frame.visit ??= visited.assumeEqual(frame.actual, frame.expected);
      outcome = begin(actual, expected);
    }
  }
  return outcome;
}

function advance({ actual, expected, comparison }: Frame, outcome: Outcome): ReturnType<Comparison['next']> {
  try {
    return comparison.next(outcome);
  } catch (error) {
    if (isUnreportedFailure(error)) throw error;
    const reason = () => `could not be compared: ${serialize(error)}`;
    return { done: true, value: { reason, leaves: [actual, expected] } };
  }
}

function* compare(actual: unknown, expected: unknown, options: CompareOptions): Comparison {
  if (actual === IGNORE || expected === IGNORE) return undefined;
  if (isUnreadable(actual) || isUnreadable(expected)) return yield* compareUnreadable(actual, expected);
  const expectedRule = markerRuleOf(expected);
  if (expectedRule) return yield* compareWithMarker(expectedRule, actual);
  const actualRule = markerRuleOf(actual);
  if (actualRule) return yield* compareWithMarker(actualRule, expected);
  if (actual === expected) return undefined;

  if (isMatcher(expected) || isNativeMatcher(expected)) return askMatcher(expected, actual, options);
  if (options.matchersOnEitherSide && isMatcher(actual)) return askMatcher(actual, expected, options);
  if (deepSpyText(actual) && deepSpyText(expected)) return mismatch('different deep spy', actual, expected);
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) {
    return comparePlainly(actual, expected);
  }
  return compareTags(actual, expected) ?? (yield* compareObjects(actual, expected, options));
}

function askMatcher(matcher: unknown, value: unknown, options: CompareOptions): Outcome {
  const equals = (left: unknown, right: unknown) =>
    !findDifference(left, right, { ...options, matchersOnEitherSide: true });
  const accepted = isMatcher(matcher) ? matcherAccepts(matcher, value, equals) : nativeMatcherAccepts(matcher, value);
  return accepted ? undefined : mismatch('asymmetric matcher failed', value, matcher);
}

/** Two getters that throw the same are alike. */
function* compareUnreadable(actual: unknown, expected: unknown): Comparison {
  if (isUnreadable(actual) && isUnreadable(expected) && !(yield [actual.error, expected.error])) return undefined;
  const { error } = (isUnreadable(actual) ? actual : expected) as Unreadable;
  return { reason: () => `reading it threw ${serialize(error)}`, leaves: [actual, expected] };
}

const REASONS: Record<string, string> = {
  String: 'different string',
  Number: 'different number',
  Boolean: 'different bool',
  BigInt: 'different BigInt',
  Symbol: 'different symbols',
  AsyncFunction: 'different async function',
};

/** For a pair with no insides to walk: at least one is a primitive or a function. */
function comparePlainly(actual: unknown, expected: unknown): Outcome {
  if (actual === expected || actual === IGNORE || expected === IGNORE) return undefined;
  if (actual === undefined || expected === undefined) return mismatch('one was undefined', actual, expected);
  if (actual === null || expected === null) return mismatch('one was null', actual, expected);
  const tags = compareTags(actual, expected);
  if (tags) return tags;
  if (Object.is(unboxed(actual), unboxed(expected))) return undefined;
  return mismatch(REASONS[tagOf(actual)] ?? 'different function', actual, expected);
}

function unboxed(value: unknown): unknown {
  return typeof value === 'object' && value ? value.valueOf() : value;
}

function compareTags(actual: unknown, expected: unknown): Outcome {
  const [actualTag, expectedTag] = [tagOf(actual), tagOf(expected)];
  if (actualTag === expectedTag) return undefined;
  return mismatch(`different object types: [object ${actualTag}] <-> [object ${expectedTag}]`, actual, expected);
}
