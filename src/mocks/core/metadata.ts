import { isObject } from '../../values/kinds';

/** What reflect-metadata adds to `Reflect`. Smaller polyfills cannot list the keys. */
interface Reflection {
  getMetadataKeys?(target: object, member?: PropertyKey): unknown[];
  getMetadata?(key: unknown, target: object, member?: PropertyKey): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object, member?: PropertyKey): void;
}

const PARAMETER_TYPES = 'design:paramtypes';

// Looked up once, because reading a global is slow in Jest's sandbox.
const reflection = Reflect as Reflection;

/** Decorators keep their metadata by the identity of a class or method, which a stand-in does not share. */
export function copyMetadata(
  source: unknown,
  face: object,
  statics: readonly PropertyKey[],
  readExport: (value: unknown, name: string) => unknown,
): void {
  if (!reflection.defineMetadata || !reflection.getMetadata || !isObject(source)) return;
  for (const member of [undefined, ...statics]) {
    for (const key of reflection.getMetadataKeys?.(source, member) ?? [PARAMETER_TYPES]) {
      const value = reflection.getMetadata(key, source, member);
      const copy = key === PARAMETER_TYPES && Array.isArray(value) ? followingMocks(value, readExport) : value;
      if (value !== undefined) reflection.defineMetadata(key, copy, face, member);
    }
  }
}

/** A mocked module may have loaded ahead of the mock of a class that it injects. A container knows that by its stand-in. */
function followingMocks(types: unknown[], readExport: (value: unknown, name: string) => unknown): unknown[] {
  const following = [...types];
  for (const [index, type] of types.entries()) {
    if (typeof type !== 'function') continue;
    Object.defineProperty(following, index, {
      get: () => readExport(type, type.name),
      set: (value: unknown) => void Object.defineProperty(following, index, { value, writable: true }),
    });
  }
  return following;
}
