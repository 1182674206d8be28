import { isMatcher } from './asymmetric';
import { isDomNode, isObject, isReactElement, peek, tagOf } from './kinds';
import { IGNORE, markerRuleOf } from './marker-brand';
import { serialize } from './serialize';

/** How much of a value is looked at. It also ends a cycle. */
const PART_LIMIT = 200;

type Path = readonly string[];

/** What is quick to check of an expected value that holds markers. A comparison has the last word. */
interface Pattern {
  /** Where it has a primitive or a date. */
  paths: Path[];
  values: unknown[];
  checks: { path: Path; accepts(actual: unknown): unknown }[];
  /** Some of its values come from a matcher's sample, and the matcher may accept others. */
  isGuess: boolean;
}

function patternOf(expected: unknown): Pattern {
  const pattern: Pattern = { paths: [], values: [], checks: [], isGuess: false };
  const parts: [Path, unknown][] = [[[], expected]];
  for (const [path, part] of parts) {
    const rule = markerRuleOf(part);
    if (rule?.kind === 'COMPARE') pattern.checks.push({ path, accepts: rule.accepts });
    if (rule || part === IGNORE || part === undefined) continue;
    if (!isObject(part) || tagOf(part) === 'Date') {
      pattern.paths.push(path);
      pattern.values.push(part);
      continue;
    }
    // That of `objectContaining`, in every runner that has one.
    const holder = isMatcher(part) ? part.sample : part;
    if (!goesByKeys(holder)) continue;
    pattern.isGuess ||= holder !== part;
    const keys = Object.keys(holder).slice(0, PART_LIMIT - parts.length);
    for (const key of keys.sort()) parts.push([[...path, key], peek(holder, key)]);
  }
  return pattern;
}

/** Whether its keys alone decide what it equals. */
function goesByKeys(value: unknown): value is object {
  if (!isObject(value) || !['Object', 'Array'].includes(tagOf(value))) return false;
  return !isMatcher(value) && !isDomNode(value) && !isReactElement(value) && !peek(value, 'equals');
}

/** Whether an actual value can equal only what has the same value at `path`. */
function isPlainAlong(actual: unknown, path: Path): boolean {
  try {
    let part = actual;
    for (const key of path) {
      if (!goesByKeys(part)) return false;
      part = peek(part, key);
    }
    return isObject(part) ? tagOf(part) === 'Date' : part !== IGNORE;
  } catch {
    return false;
  }
}

function readablePatternOf(expected: unknown): Pattern {
  try {
    return patternOf(expected);
  } catch {
    return { paths: [], values: [], checks: [], isGuess: false };
  }
}

function partAt(value: unknown, path: Path): unknown {
  let part = value;
  for (const key of path) part = peek(part, key);
  return part;
}

function passesChecks({ checks }: Pattern, actual: unknown): boolean {
  try {
    for (const { path, accepts } of checks) if (accepts(partAt(actual, path)) === false) return false;
    return true;
  } catch {
    return false;
  }
}

/** Expected items that differ in their markers alone. */
interface Bucket {
  all: number[];
  /** Those of them that may still be free. */
  open: number[];
  /** Where in `open` the last partner was found. The next one is mostly beside it. */
  cursor: number;
}

/** Expected items that have values in the same places. */
interface Shape {
  paths: Path[];
  isGuess: boolean;
  all: number[];
  buckets: Map<string, Bucket>;
}

function bucketFor({ paths, buckets }: Shape, actual: unknown): Bucket | undefined {
  const values = paths.map((path) => partAt(actual, path));
  return values.includes(undefined) ? undefined : buckets.get(serialize(values));
}

/** Finds partners for an actual item among many expected ones, by the parts of those that are no markers. */
export class PatternIndex {
  private readonly patterns: Pattern[];
  /** The most telling first, so that an item which accepts anything is kept for last. */
  private readonly shapes: Shape[];

  constructor(expected: readonly unknown[]) {
    this.patterns = expected.map(readablePatternOf);
    const shapes = new Map<string, Shape>();
    this.patterns.forEach(({ paths, values, isGuess }, index) => {
      const [shapeKey, key] = [JSON.stringify([paths, isGuess]), serialize(values)];
      const shape: Shape = shapes.get(shapeKey) ?? { paths, isGuess, all: [], buckets: new Map() };
      const bucket = shape.buckets.get(key) ?? { all: [], open: [], cursor: 0 };
      for (const list of [shape.all, bucket.all, bucket.open]) list.push(index);
      shape.buckets.set(key, bucket);
      shapes.set(shapeKey, shape);
    });
    this.shapes = [...shapes.values()].sort((a, b) => b.paths.length - a.paths.length);
  }

  /** Every expected item that is not ruled out, taken or not. */
  possibleFor(actual: unknown): number[] {
    const lists = this.shapes.map((shape) => {
      const canRuleOut = !shape.isGuess && shape.paths.every((path) => isPlainAlong(actual, path));
      return canRuleOut ? (bucketFor(shape, actual)?.all ?? []) : shape.all;
    });
    return ([] as number[]).concat(...lists);
  }

  /** Free items that are likely to match. The caller stops at the one that it takes. */
  *likelyFor(actual: unknown, isTaken: (index: number) => boolean): Iterable<number> {
    for (const shape of this.shapes) {
      const bucket = bucketFor(shape, actual);
      if (!bucket) continue;
      const indices = bucket.open;
      if (isTaken(indices[bucket.cursor] ?? -1)) indices.splice(bucket.cursor, 1);
      for (let step = 0, start = bucket.cursor; step < indices.length; step++) {
        // To either side in turn: 0, -1, 1, -2 and so on.
        const at = (start + indices.length + (step % 2 ? -(step + 1) / 2 : step / 2)) % indices.length;
        const index = indices[at] as number;
        if (!passesChecks(this.patterns[index] as Pattern, actual) || isTaken(index)) continue;
        bucket.cursor = at;
        yield index;
      }
    }
  }
}
