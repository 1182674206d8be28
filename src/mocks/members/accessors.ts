import { hasOwn, type Bag } from '../../values/kinds';
import { noAccessor } from './errors';
import { findDescriptor, tryToDefine, tryToDelete, type Part, type Place } from './place';

export type AccessorName = 'get' | 'set';

/** A property as a getter and a setter, each of which may be replaced, and put back, on its own. */
interface Pair {
  readonly get: PropertyDescriptor['get'];
  readonly set: PropertyDescriptor['set'];
  readonly enumerable: boolean;
  /** What the holder is to have once both are back. Nothing if the property was inherited. */
  ownDescriptor(): PropertyDescriptor | undefined;
}

/** The properties of which the getter or the setter is replaced. */
const opened = new WeakMap<object, Map<PropertyKey, Pair>>();

function pairOf(holder: Bag, key: PropertyKey): Pair | undefined {
  const found = findDescriptor(holder, key);
  if (!found) return undefined;
  let isOwn = hasOwn(holder, key);
  const enumerable = isOwn && Boolean(found.enumerable);
  const ownDescriptor = (): PropertyDescriptor | undefined => (isOwn ? found : undefined);
  if (!('value' in found)) return { get: found.get, set: found.set, enumerable, ownDescriptor };
  // What is an accessor in a browser, such as `innerWidth`, is often a plain value in its imitations.
  function set(this: object, value: unknown): void {
    const fresh = { value, writable: true, enumerable: true, configurable: true };
    if (this !== holder) return void Reflect.defineProperty(this, key, fresh);
    Object.assign(found as object, isOwn ? { value } : fresh);
    isOwn = true;
  }
  return { get: () => found.value as unknown, set: found.writable ? set : undefined, enumerable, ownDescriptor };
}

class Accessor implements Place {
  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    private readonly name: AccessorName,
    private readonly pair: Pair,
  ) {}

  holds(value: unknown): boolean {
    return Reflect.getOwnPropertyDescriptor(this.holder, this.key)?.[this.name] === value;
  }

  write(value: unknown): boolean {
    const { holder, key, pair } = this;
    const current = Reflect.getOwnPropertyDescriptor(holder, key);
    const { get, set } = current && !('value' in current) ? current : pair;
    const descriptor = { get, set, [this.name]: value, enumerable: pair.enumerable, configurable: true };
    if (!tryToDefine(holder, key, descriptor)) return false;
    if (!this.holds(value)) {
      this.close();
      return false;
    }
    opened.set(holder, (opened.get(holder) ?? new Map<PropertyKey, Pair>()).set(key, pair));
    return true;
  }

  putBack(): boolean {
    const { holder, key, name, pair } = this;
    const other = name === 'get' ? 'set' : 'get';
    const isLast = Reflect.getOwnPropertyDescriptor(holder, key)?.[other] === pair[other];
    return isLast ? this.close() : tryToDefine(holder, key, { [name]: pair[name] });
  }

  private close(): boolean {
    const { holder, key, pair } = this;
    const descriptor = pair.ownDescriptor();
    opened.get(holder)?.delete(key);
    return descriptor ? tryToDefine(holder, key, descriptor) : tryToDelete(holder, key);
  }
}

/** While the other half is replaced, the pair is the one from before that. */
function currentPair(holder: Bag, key: PropertyKey, name: AccessorName): Pair | undefined {
  const known = opened.get(holder)?.get(key);
  const isInUse = known && known[name] === Reflect.getOwnPropertyDescriptor(holder, key)?.[name];
  return isInUse ? known : pairOf(holder, key);
}

/** The getter or the setter, for one mock. */
export function accessorPart(name: AccessorName): Part {
  let pair: Pair | undefined;
  return {
    name,
    read(holder, key) {
      // The mock reads first and then places. Both must get the same functions, also where they stand for a plain value.
      return (pair ??= currentPair(holder, key, name))?.[name];
    },
    accepts: (value) => typeof value === 'function',
    refusal: (label) => noAccessor(label, name),
    open: (holder, key) => new Accessor(holder, key, name, pair as Pair),
  };
}
