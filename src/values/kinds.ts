export type Bag = Record<PropertyKey, unknown>;

// Looked up once, because reading a global is slow in Jest's sandbox.
const { hasOwnProperty, propertyIsEnumerable, toString } = Object.prototype;

export function isObject(value: unknown): value is Bag {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** `Map` for `[object Map]`. Unlike `instanceof`, it holds for values of another realm. Throws on a revoked proxy. */
export function tagOf(value: unknown): string {
  return toString.call(value).slice(8, -1);
}

export function hasOwn(value: object, key: PropertyKey): boolean {
  return hasOwnProperty.call(value, key);
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return propertyIsEnumerable.call(value, key);
}

/** Sets a property that is not enumerable, whatever the holder inherits under that key. */
export function define(holder: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/** For asking a foreign value what it is: one that refuses to answer is not what was asked for. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return isObject(value) ? value[key] : undefined;
  } catch {
    return undefined;
  }
}

export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));
  } catch {
    return false;
  }
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) !== 'DataView';
}

export function bytesOf(value: ArrayBufferLike | DataView): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

/** Read from the prototype, because an own `constructor` key is data. */
export function constructorOf(value: object): unknown {
  return (Object.getPrototypeOf(value) as Bag | null)?.constructor;
}

export function isNative(value: unknown): value is { name: string } {
  return typeof value === 'function' && /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(value));
}

export interface DomNode {
  isEqualNode(other: unknown): boolean;
}

export function isDomNode(value: unknown): value is DomNode {
  return typeof peek(value, 'nodeType') === 'number' && typeof peek(value, 'isEqualNode') === 'function';
}

export interface ReactElement {
  type: unknown;
  key: unknown;
  props: Bag;
}

const REACT_ELEMENTS: unknown[] = [Symbol.for('react.element'), Symbol.for('react.transitional.element')];

export function isReactElement(value: unknown): value is ReactElement {
  return REACT_ELEMENTS.includes(peek(value, '$$typeof'));
}

/** Stands for a property whose getter threw. */
export class Unreadable {
  constructor(readonly error: unknown) {}
}

export function isUnreadable(value: unknown): value is Unreadable {
  try {
    return value instanceof Unreadable;
  } catch {
    return false;
  }
}

export function read(holder: object, key: PropertyKey): unknown {
  try {
    return (holder as Bag)[key];
  } catch (error) {
    return new Unreadable(error);
  }
}
