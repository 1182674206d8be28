import type { Bag } from '../../values/kinds';

/** Where a member is kept, as it was before the first mock. */
export interface Place {
  /** Whether the value that was written is still there. */
  holds(value: unknown): boolean;
  /** Returns false, and changes nothing, if the object refuses. */
  write(value: unknown): boolean;
  /** Returns false if the object refuses. */
  putBack(written: unknown): boolean;
}

/** Which part of a property a mock replaces: its value, its getter or its setter. */
export interface Part {
  readonly name: 'value' | 'get' | 'set';
  read(holder: Bag, key: PropertyKey): unknown;
  /** Whether a mock can take the place of what was read. */
  accepts(value: unknown): boolean;
  refusal(label: string, value: unknown): Error;
  open(holder: Bag, key: PropertyKey, original: unknown): Place;
}

// The trap of a proxy may refuse by throwing.

export function tryToDefine(holder: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
  try {
    return Reflect.defineProperty(holder, key, descriptor);
  } catch {
    return false;
  }
}

export function tryToDelete(holder: object, key: PropertyKey): boolean {
  try {
    return Reflect.deleteProperty(holder, key);
  } catch {
    return false;
  }
}

/** The descriptor of `key`, own or inherited. */
export function findDescriptor(holder: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = holder; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}
