import { define, hasOwn, isObject, peek, tagOf, type Bag } from '../../values/kinds';
import type { Place } from './place';
import { Property } from './property';

/** The place of a method of Web Storage, where that is no plain property. */
export function storagePlace(holder: Bag, key: PropertyKey, original: unknown): Place | undefined {
  if (!('getItem' in holder) || !('setItem' in holder)) return undefined;
  const prototype = Reflect.getPrototypeOf(holder);
  // Were it defined, the storage would keep the text of the spy as an item.
  if (tagOf(holder) === 'Storage' && prototype && 'getItem' in prototype) return new Interposed(holder, key);
  const copies = boundCopies(holder, key, original);
  return copies.length > 0 ? together(new Property(holder, key, original), copies) : undefined;
}

const interposed = new WeakSet<object>();

/** A member of an object that is put between the holder and its prototype, so that no other instance has it. */
class Interposed implements Place {
  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
  ) {}

  holds(value: unknown): boolean {
    return peek(this.holder, this.key) === value;
  }

  write(value: unknown): boolean {
    const { holder, key } = this;
    const prototype = Reflect.getPrototypeOf(holder) as object;
    const between = interposed.has(prototype) ? prototype : (Object.create(prototype) as object);
    interposed.add(between);
    define(between, key, value);
    if (Reflect.setPrototypeOf(holder, between) && this.holds(value)) return true;
    this.putBack();
    return false;
  }

  putBack(): boolean {
    const between = Reflect.getPrototypeOf(this.holder);
    if (!between || !interposed.has(between)) return true;
    Reflect.deleteProperty(between, this.key);
    return Reflect.ownKeys(between).length > 0 || Reflect.setPrototypeOf(this.holder, Reflect.getPrototypeOf(between));
  }
}

/**
 * happy-dom binds a method of `Storage.prototype` when it is first read, and keeps that. So a spy on the prototype would
 * be passed by, or else kept for ever. The read here has it bind the original.
 */
function boundCopies(prototype: Bag, key: PropertyKey, original: unknown): Place[] {
  if (!hasOwn(prototype, 'constructor')) return [];
  return ['localStorage', 'sessionStorage']
    .map((name) => peek(globalThis, name))
    .filter(isObject)
    .filter((storage) => Reflect.getPrototypeOf(storage) === prototype && tagOf(storage) !== 'Storage')
    .filter((storage) => storage[key] !== original && !hasOwn(storage, key))
    .map((storage) => new Property(storage, key, storage[key]));
}

function together(main: Place, copies: readonly Place[]): Place {
  return {
    holds: (value) => main.holds(value),
    write(value) {
      if (!main.write(value)) return false;
      for (const copy of copies) copy.write(value);
      return true;
    },
    putBack(written) {
      for (const copy of copies) if (copy.holds(written)) copy.putBack(written);
      return main.putBack(written);
    },
  };
}
