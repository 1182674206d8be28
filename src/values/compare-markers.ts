import { type Comparison, mismatchOf, type Outcome } from './comparison';
import { describeDifference } from './describe-difference';
import { failure } from './failure';
import { peek } from './kinds';
import type { MarkerRule } from './marker-brand';
import { callUser } from './own-work';
import { serialize } from './serialize';

export function* compareWithMarker(rule: MarkerRule, value: unknown): Comparison {
  if (rule.kind === 'COMPARE') return askComparator(rule.accepts, value);
  if (typeof value !== 'function') return { reason: () => `Spy.MAPPER failed [${serialize(value)} is no function]` };

  let result: unknown;
  try {
    result = callUser(value as () => unknown, undefined, rule.args);
  } catch (error) {
    return { reason: () => `Spy.MAPPER failed [threw ${serialize(error)}]`, thrown: { error } };
  }
  const inner = yield [result, rule.result];
  if (!inner) return undefined;
  const reason = () =>
    `Spy.MAPPER failed [${serialize(result)} did not match ${serialize(rule.result)}: ${describeDifference(inner)}]`;
  return { reason, thrown: mismatchOf(inner).thrown };
}

function askComparator(accepts: (actual: unknown) => unknown, value: unknown): Outcome {
  const reason = () => `Spy.COMPARE failed [called with: ${serialize(value)}]`;
  let verdict: unknown;
  try {
    verdict = callUser(accepts, undefined, [value]);
  } catch (error) {
    return { reason, thrown: { error } };
  }
  if (typeof peek(verdict, 'then') === 'function') {
    // Its rejection would be reported on top of this error, and away from the test.
    Promise.resolve(verdict).catch(() => {});
    throw failure(
      'The function given to Spy.COMPARE returned a promise, but a fact cannot wait for one. ' +
        'Make the function synchronous, or take the argument with getCallArgument() and await your check of it.',
    );
  }
  return verdict === false ? { reason } : undefined;
}
