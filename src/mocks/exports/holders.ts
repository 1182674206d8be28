import { isObject, peek } from '../../values/kinds';
import { isObjectPrototype } from '../../values/prototype-chain';
import { looksLikeNamespace, ownDescriptor } from './namespaces';

/** What is known of a value that an importer has read. */
export interface SeenValue {
  /** `namespace`: its getters are exports. `exports`: a whole CommonJS module, whose getters may do anything. */
  shape: 'namespace' | 'exports' | 'plain';
  /** How many of the mocks in place were declared on it. */
  mocks: number;
  /** The version of the swap table for which `holds` is the answer. */
  version: number;
  holds: boolean;
  /** The id of the module whose exports its members are, if a read has shown that. */
  module: string;
}

export const seenValues = new WeakMap<object, SeenValue>();

/** A package may also have one of its modules as a member, as `fs` has `fs/promises` under `promises`. */
export const subpathKeys = new Set<string>();

export function noteValue(value: object, isWholeModule: boolean): SeenValue {
  let seen = seenValues.get(value);
  if (!seen) {
    seen = {
      shape: looksLikeNamespace(value) ? 'namespace' : 'plain',
      mocks: 0,
      version: -1,
      holds: false,
      module: '',
    };
    seenValues.set(value, seen);
  }
  if (isWholeModule && seen.shape === 'plain' && !Array.isArray(value)) seen.shape = 'exports';
  return seen;
}

/**
 * Whether a module has something mocked among its exports, or among those of a module that it exports. An object literal
 * may be a CommonJS module that was imported by default, and counts if it has a mocked value under that value's name.
 */
export function holdsMocked(module: object, isMocked: (value: unknown) => boolean, names: Iterable<string>): boolean {
  if (noteValue(module, false).shape === 'plain' && isLiteral(module)) {
    for (const name of names) if (isMocked(ownDescriptor(module, name)?.value)) return true;
  }
  const modules = new Set([module]);
  // A set's iterator also visits what is added on the way.
  for (const holder of modules) {
    const { shape, mocks } = noteValue(holder, false);
    if (mocks > 0) return true;
    for (const key of subpathKeys) {
      const member = ownDescriptor(holder, key) && peek(holder, key);
      if (isObject(member) && seenValues.get(member)?.mocks) return true;
    }
    for (const key of shape === 'plain' ? [] : keysOf(holder)) {
      const value: unknown = shape === 'namespace' ? peek(holder, key) : ownDescriptor(holder, key)?.value;
      if (isMocked(value)) return true;
      if (isObject(value) && noteValue(value, false).shape !== 'plain') modules.add(value);
    }
  }
  return false;
}

function isLiteral(value: object): boolean {
  try {
    const prototype = Reflect.getPrototypeOf(value);
    return prototype === null || isObjectPrototype(prototype);
  } catch {
    return false;
  }
}

/** `Object.keys` throws on a namespace whose module is still loading. */
export function keysOf(holder: object): string[] {
  try {
    return Object.keys(holder);
  } catch {
    return Reflect.ownKeys(holder).filter((key) => typeof key === 'string');
  }
}
