import { compareMaps, compareSets } from './compare-collections';
import { type CompareOptions, type Comparison, mismatch, type Outcome, under } from './comparison';
import { type Bag, bytesOf, constructorOf, hasOwn, isDomNode, isError, isReactElement, isTypedArray } from './kinds';
import { isEnumerable, isNative, peek, read, tagOf } from './kinds';
import { IGNORE } from './marker-brand';
import { platformState } from './platform';
import { deepBrandOf } from './spy-brand';

const OWN_EQUALS_FAILED = 'own equals method failed (to compare keys instead, configure {useOwnEquals: false})';

/** Their contents cannot be read, or not without using them up. */
const OPAQUE = /^(Promise|Weak(Map|Set)|(Async)?Generator|.+ Iterator|Iterator Helper|(Read|Writ)ableStream)$/;

/** Compares two distinct objects that have the same tag. */
export function* compareObjects(actual: object, expected: object, options: CompareOptions): Comparison {
  const tag = tagOf(actual);
  const differ = (reason: string) => mismatch(reason, actual, expected);

  if (['Number', 'String', 'Boolean', 'BigInt', 'Symbol'].includes(tag)) {
    const [left, right] = [actual.valueOf(), expected.valueOf()];
    if (left !== actual) return yield [left, right];
  }
  if (tag === 'Date') return Object.is(actual.valueOf(), expected.valueOf()) ? undefined : differ('different date');
  if (tag === 'RegExp') return String(actual) === String(expected) ? undefined : differ('different regexp');
  if (isError(actual) && isError(expected)) {
    const found = yield* compareErrors(actual, expected, options);
    // With any other tag it is an ordinary object that inherits from `Error`, and its keys count too.
    if (found || tag === 'Error' || tag === 'DOMException') return found;
  }
  if (OPAQUE.test(tag)) return differ(`different ${tag}`);

  if (!options.ignoreConstructors && !haveSameClass(actual, expected)) return differ('different constructor');
  if (options.useOwnEquals && hasEquals(actual)) return actual.equals(expected) ? undefined : differ(OWN_EQUALS_FAILED);
  if (tag === 'KeyObject' && hasEquals(actual)) return actual.equals(expected) ? undefined : differ('different key');
  if (isDomNode(actual)) return actual.isEqualNode(expected) ? undefined : differ('different DOM node');
  if (isTypedArray(actual)) return yield* compareItems(actual, expected as Uint8Array);

  const contents = CONTENTS.get(tag);
  if (contents) return yield [contents(actual as never), contents(expected as never)];
  const state = platformState(actual);
  if (state) return yield* compareStates(state, expected, options);
  return (
    (tag === 'Set' ? yield* compareSets(actual as Set<unknown>, expected as Set<unknown>) : undefined) ??
    (tag === 'Map' ? yield* compareMaps(actual as Map<never, never>, expected as Map<never, never>) : undefined) ??
    (yield* compareKeys(actual, expected, options))
  );
}

function* compareStates(state: Bag, expected: object, options: CompareOptions): Comparison {
  const wanted = platformState(expected) ?? {};
  // An event that a test has made to compare with was never dispatched.
  if (wanted.target === null && 'bubbles' in wanted) state.target = null;
  return yield* compareKeys(state, wanted, options);
}

const entriesOf = (value: Iterable<unknown>) => [...value];
const blobFields = ({ name, size, type }: Bag) => ({ name, size, type });

/** Built-ins that keep their contents out of sight, and keys of their own that differ from host to host. */
const CONTENTS = new Map<string, (value: never) => unknown>([
  ['URL', ({ href }: Bag) => ({ href })],
  ['URLSearchParams', entriesOf],
  ['Headers', entriesOf],
  ['FormData', entriesOf],
  ['Blob', blobFields],
  ['File', blobFields],
  ['ArrayBuffer', bytesOf],
  ['SharedArrayBuffer', bytesOf],
  ['DataView', bytesOf],
]);

function hasEquals(value: object): value is { equals(other: unknown): unknown } {
  // A deep spy would make the method up.
  if (deepBrandOf(value) && !('equals' in value)) return false;
  return typeof peek(value, 'equals') === 'function';
}

function haveSameClass(actual: object, expected: object): boolean {
  const [left, right] = [constructorOf(actual), constructorOf(expected)];
  // Each realm has its own `Object`, `Array` and so on.
  return left === right || (isNative(left) && isNative(right) && left.name === right.name);
}

function* compareErrors(actual: Error, expected: Error, options: CompareOptions): Comparison {
  if (actual.name !== expected.name || actual.message !== expected.message) {
    return mismatch('different error', actual, expected);
  }
  if (!options.ignoreConstructors && !haveSameClass(actual, expected)) {
    return mismatch('different constructor', actual, expected);
  }
  for (const key of ['code', 'cause']) {
    const wanted = read(expected, key);
    const found = wanted === undefined ? undefined : yield [read(actual, key), wanted];
    if (found) return under(key, found);
  }
  return undefined;
}

function* compareItems(actual: Uint8Array, expected: Uint8Array): Comparison {
  for (let index = 0; index < actual.length || index < expected.length; index++) {
    const found = actual[index] === expected[index] ? undefined : yield [actual[index], expected[index]];
    if (found) return under(index, found);
  }
  return undefined;
}

function* compareKeys(actual: object, expected: object, { strict }: CompareOptions): Comparison {
  const keys = keysOf(actual);
  for (const key of keysOf(expected)) if (!isEnumerable(actual, key)) keys.push(key);

  for (const key of keys) {
    const found =
      (yield [valueAt(actual, key), valueAt(expected, key)]) ??
      (strict ? comparePresence(actual, expected, key) : undefined);
    if (found) return under(key, found);
  }
  const lengthsCount = strict && Array.isArray(actual) && Array.isArray(expected);
  return lengthsCount && actual.length !== expected.length ? mismatch('different length', actual, expected) : undefined;
}

function comparePresence(actual: object, expected: object, key: PropertyKey): Outcome {
  if (key in actual === key in expected || valueAt(expected, key) === IGNORE) return undefined;
  return { reason: key in actual ? 'was not expected' : 'was missing' };
}

function keysOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  // `_owner` and `_store` say where React made the element, and not what it is.
  if (isReactElement(value)) return keys.filter((key) => !String(key).startsWith('_'));
  for (const symbol of Object.getOwnPropertySymbols(value)) if (isEnumerable(value, symbol)) keys.push(symbol);
  return keys;
}

const COMMON_TO_ALL = Object.prototype;

/** What every object inherits, such as `constructor`, is no data: such a key is missing unless it is an own one. */
function valueAt(holder: object, key: PropertyKey): unknown {
  return key in COMMON_TO_ALL && !hasOwn(holder, key) ? undefined : read(holder, key);
}
