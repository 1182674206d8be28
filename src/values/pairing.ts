import type { Comparison } from './comparison';
import { PatternIndex } from './patterns';
import { serialize } from './serialize';

/** Up to this many items, trying each against each costs less than printing them. */
const FEW = 16;

/**
 * Pairs each actual item with an equal expected one, in any order, and returns the first for which there is none.
 * A marker may accept several items, so an earlier pair is undone where that frees a partner.
 */
export function* findUnpaired(actual: unknown[], expected: unknown[]): Comparison<{ item: unknown } | undefined> {
  const pairs: Pairs = { actualOf: new Map(), expectedOf: new Map() };
  const isTaken = (index: number): boolean => pairs.actualOf.has(index);
  const areMany = actual.length > FEW;
  const guess = areMany ? guessByText(expected) : () => undefined;

  for (const [index, item] of actual.entries()) {
    const likely = guess(item);
    if (likely !== undefined && !isTaken(likely) && !(yield [item, expected[likely]])) link(pairs, index, likely);
  }
  if (pairs.expectedOf.size === actual.length) return undefined;

  const patterns = areMany ? new PatternIndex(expected) : undefined;
  const possibleFor = (index: number) => patterns?.possibleFor(actual[index]) ?? inTurnFrom(index, expected.length);
  for (const [index, item] of actual.entries()) {
    if (pairs.expectedOf.has(index)) continue;
    for (const likely of patterns?.likelyFor(item, isTaken) ?? []) {
      if (yield [item, expected[likely]]) continue;
      link(pairs, index, likely);
      break;
    }
    if (pairs.expectedOf.has(index)) continue;
    if (!(yield* findPartner(index, actual, expected, pairs, possibleFor))) return { item };
  }
  return undefined;
}

function inTurnFrom(start: number, count: number): number[] {
  return Array.from({ length: count }, (_, step) => (start + step) % count);
}

/** By position in the two lists. */
interface Pairs {
  actualOf: Map<number, number>;
  expectedOf: Map<number, number>;
}

function link(pairs: Pairs, actual: number, expected: number): void {
  pairs.actualOf.set(expected, actual);
  pairs.expectedOf.set(actual, expected);
}

/** Equal values nearly always print alike, which keeps large collections from taking quadratic time. */
function guessByText(expected: unknown[]): (item: unknown) => number | undefined {
  const byText = new Map<string, number[]>();
  for (let index = expected.length - 1; index >= 0; index--) {
    const text = serialize(expected[index]);
    if (!byText.get(text)?.push(index)) byText.set(text, [index]);
  }
  return (item) => byText.get(serialize(item))?.pop();
}

/** A breadth-first search for a chain of items that can each move on to another partner, the last to a free one. */
function* findPartner(
  start: number,
  actual: unknown[],
  expected: unknown[],
  pairs: Pairs,
  possibleFor: (seeker: number) => number[],
): Comparison<boolean> {
  const wantedBy = new Map<number, number>();
  const seekers = [start];
  for (const seeker of seekers) {
    for (const candidate of possibleFor(seeker)) {
      if (wantedBy.has(candidate) || (yield [actual[seeker], expected[candidate]])) continue;
      wantedBy.set(candidate, seeker);
      const holder = pairs.actualOf.get(candidate);
      if (holder === undefined) {
        shiftPairs(candidate, wantedBy, pairs);
        return true;
      }
      seekers.push(holder);
    }
  }
  return false;
}

function shiftPairs(free: number, wantedBy: Map<number, number>, pairs: Pairs): void {
  for (let partner: number | undefined = free; partner !== undefined;) {
    const seeker = wantedBy.get(partner) as number;
    const released = pairs.expectedOf.get(seeker);
    link(pairs, seeker, partner);
    partner = released;
  }
}
