import { isObject, peek, type Bag } from '../../values/kinds';

/** Whether it says of itself that it holds the exports of an ES module. */
export function isEsModule(value: unknown): boolean {
  return peek(value, Symbol.toStringTag) === 'Module' || ownDescriptor(value, '__esModule') !== undefined;
}

/**
 * Hosts do not all mark their namespaces. esbuild's have getters that cannot be redefined, which no literal has;
 * Rollup's are frozen and have no prototype.
 */
export function looksLikeNamespace(value: object): boolean {
  try {
    if (isEsModule(value)) return true;
    if (typeof value === 'function' || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
    if (Object.getPrototypeOf(value) === null && Object.isFrozen(value)) return true;
    const descriptor = ownDescriptor(value, Object.keys(value).find((name) => name !== 'default') ?? 'default');
    return descriptor?.get !== undefined && !descriptor.set && !descriptor.configurable;
  } catch {
    return false;
  }
}

/** Whether it is a namespace in which that export cannot be changed. */
export function isSealedNamespace(holder: object, key: string): boolean {
  const descriptor = ownDescriptor(holder, key);
  const isSealed = descriptor?.configurable === false && !descriptor.set;
  // A native namespace calls its exports writable, and refuses all the same.
  const isNative = isEsModule(holder) && Object.getPrototypeOf(holder) === null && !Object.isExtensible(holder);
  return isNative || (isSealed && !descriptor.writable && looksLikeNamespace(holder));
}

/** Gives what `require()` returned the shape that an `import` would have seen. */
export function asNamespace(exports: unknown, asNode = false): unknown {
  if (!asNode && isEsModule(exports)) return exports;
  const namespace: Bag = Object.create(isObject(exports) ? exports : null);
  for (const key of isObject(exports) ? Object.keys(exports) : []) {
    if (key !== 'default')
      Object.defineProperty(namespace, key, { get: () => (exports as Bag)[key], enumerable: true });
  }
  return Object.defineProperty(namespace, 'default', { value: exports, enumerable: true });
}

/** Webpack and Rspack answer the `require()` of a module that has a top-level `await` with a promise. */
export function isAsyncModule(exports: unknown): boolean {
  return isObject(exports) && Object.getOwnPropertySymbols(exports).some((key) => /pack queues/.test(String(key)));
}

/** Throws neither for a revoked proxy nor for an export that is not yet initialised. */
export function ownDescriptor(holder: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    return isObject(holder) ? Reflect.getOwnPropertyDescriptor(holder, key) : undefined;
  } catch {
    return undefined;
  }
}
