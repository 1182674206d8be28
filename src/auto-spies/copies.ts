import { isMatcher } from '../values/asymmetric';
import { isDomNode, isTypedArray, tagOf } from '../values/kinds';

/** Past this many objects, a value is a graph of services and not data. The rest of it is kept by reference. */
const OBJECT_LIMIT = 10_000;

/** A copy of `value` that later changes do not reach, as far as it is plain data. */
export function deepCopy<T>(value: T): T {
  const copies = new Map<unknown, object>();
  const copyOf = (part: unknown) => {
    const copy = copies.get(part) ?? (copies.size < OBJECT_LIMIT ? emptyCopy(part) : undefined);
    if (copy) copies.set(part, copy);
    return copy ?? part;
  };
  const result = copyOf(value);
  // Iterating a map reaches the entries that are added meanwhile, so depth costs no stack.
  for (const [source, copy] of copies) fill(copy, source as object, copyOf);
  return result as T;
}

export function shallowCopy<T>(value: T): T {
  const copy = emptyCopy(value);
  if (copy) fill(copy, value as object, (part) => part);
  return (copy ?? value) as T;
}

/** Nothing, for a value that may have more to it than can be copied. */
function emptyCopy(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null || isMatcher(value) || isDomNode(value)) return undefined;
  try {
    if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
    const empty = EMPTY.get(tagOf(value))?.(value as never);
    return empty && Object.setPrototypeOf(empty, Object.getPrototypeOf(value));
  } catch {
    // A revoked proxy, or an object that only has the tag of a built-in.
    return undefined;
  }
}

const EMPTY = new Map<string, (value: never) => object>([
  ['Object', () => ({})],
  ['Array', ({ length }: unknown[]) => new Array(length)],
  ['Date', (date: Date) => new Date(date.getTime())],
  ['Map', (map: Map<unknown, unknown>) => new Map(map)],
  ['Set', (set: Set<unknown>) => new Set(set)],
]);

function fill(copy: object, source: object, copyOf: (part: unknown) => unknown): void {
  if (isTypedArray(copy)) return;
  if (tagOf(source) === 'Map') {
    for (const [key, part] of source as Map<unknown, unknown>) Map.prototype.set.call(copy, key, copyOf(part));
  }
  for (const key of Reflect.ownKeys(source)) {
    const property = Reflect.getOwnPropertyDescriptor(source, key)!;
    const { get } = property;
    if ('value' in property) property.value = copyOf(property.value);
    else if (get) property.get = () => get.call(source);
    Reflect.defineProperty(copy, key, property);
  }
}
