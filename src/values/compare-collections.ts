import { type Comparison, mismatch, under } from './comparison';
import { isObject } from './kinds';
import { IGNORE } from './marker-brand';
import { findUnpaired } from './pairing';
import { serialize } from './serialize';

/** Such a member equals itself alone, so `has` finds its partner. */
const isLiteral = (value: unknown) => !isObject(value) && value !== IGNORE;

export function* compareSets(actual: Set<unknown>, expected: Set<unknown>): Comparison {
  if (actual.size !== expected.size) return mismatch('different size', actual, expected);
  const notIn = (other: Set<unknown>) => (member: unknown) => !(isLiteral(member) && other.has(member));
  const unpaired = yield* findUnpaired([...actual].filter(notIn(expected)), [...expected].filter(notIn(actual)));
  if (!unpaired) return undefined;
  return { reason: () => `different Set: ${serialize(unpaired.item)} was not expected`, leaves: [actual, expected] };
}

export function* compareMaps(actual: Map<unknown, unknown>, expected: Map<unknown, unknown>): Comparison {
  if (actual.size !== expected.size) return mismatch('different size', actual, expected);
  const isShared = (key: unknown) => isLiteral(key) && actual.has(key) && expected.has(key);
  for (const [key, value] of actual) {
    const found = isShared(key) ? yield [value, expected.get(key)] : undefined;
    if (found) return under(key, found);
  }

  const otherEntries = (map: Map<unknown, unknown>) => [...map].filter(([key]) => !isShared(key));
  const unpaired = yield* findUnpaired(otherEntries(actual), otherEntries(expected));
  if (!unpaired) return undefined;
  return { reason: () => `different Map: ${serialize(unpaired.item)} was not expected`, leaves: [actual, expected] };
}
