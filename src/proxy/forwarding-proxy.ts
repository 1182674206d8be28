export interface Interception {
  read(key: string | symbol): unknown;
  write(key: string | symbol, value: unknown): boolean;
}

/**
 * A proxy whose reads and writes are intercepted, and whose every other operation goes to `real`.
 *
 * A proxy must report the true value of its target's frozen properties, which rules `real` out as the target. An empty
 * shell serves instead, and takes over a property only where the language insists on finding it there.
 */
export function createForwardingProxy<T extends object>(real: T, { read, write }: Interception): T {
  const shell = createShell(real);
  const pinned = (key: string | symbol) => {
    const descriptor = Reflect.getOwnPropertyDescriptor(shell, key);
    return descriptor?.configurable === false ? descriptor : undefined;
  };

  const proxy: object = new Proxy(shell, {
    get: (_, key) => (pinned(key)?.writable === false ? pinned(key)?.value : read(key)),
    set: (_, key, value, receiver) =>
      receiver === proxy ? write(key, value) : Reflect.set(real, key, value, receiver),
    has(_, key) {
      dropIfLost(real, shell, key);
      return Reflect.has(real, key);
    },
    ownKeys() {
      for (const key of Reflect.ownKeys(shell)) dropIfLost(real, shell, key);
      return Reflect.ownKeys(real);
    },
    getPrototypeOf: () => Reflect.getPrototypeOf(real),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(real, prototype),
    deleteProperty: (_, key) => Reflect.deleteProperty(real, key) && Reflect.deleteProperty(shell, key),
    apply: (_, receiver, args) => Reflect.apply(real as () => unknown, receiver, args),
    construct: (_, args, newTarget) =>
      Reflect.construct(real as new () => object, args, newTarget === proxy ? (real as new () => object) : newTarget),

    getOwnPropertyDescriptor(_, key) {
      dropIfLost(real, shell, key);
      const descriptor = Reflect.getOwnPropertyDescriptor(real, key);
      const pin = pinned(key);
      if (pin) return pin.writable ? { ...pin, value: descriptor?.value } : pin;
      return descriptor && { ...descriptor, configurable: true };
    },
    defineProperty(_, key, change) {
      if (!Reflect.defineProperty(real, key, change)) return false;
      if (change.configurable !== false && !pinned(key)) return true;
      const descriptor = Reflect.getOwnPropertyDescriptor(real, key)!;
      if ('value' in descriptor && !('value' in change)) descriptor.value = Reflect.get(proxy, key);
      return Reflect.defineProperty(shell, key, descriptor);
    },
    isExtensible: () => Reflect.isExtensible(real) || !closeShell(real, shell),
    preventExtensions: () => Reflect.preventExtensions(real) && closeShell(real, shell),
  });
  return proxy as T;
}

/** `typeof` and `Array.isArray` look at the target. A bound function has no `prototype` that could disagree. */
function createShell(real: object): object {
  const shell = typeof real === 'function' ? function () {}.bind(undefined) : Array.isArray(real) ? [] : {};
  // Node's console prints the target of a proxy, without asking the proxy.
  const printing = { [Symbol.for('nodejs.util.inspect.custom')]: { value: () => real } };
  return Object.setPrototypeOf(shell, Object.create(Reflect.getPrototypeOf(real), printing));
}

/** A target that cannot be extended must have the very keys and prototype that its proxy reports. */
function closeShell(real: object, shell: object): boolean {
  for (const key of Reflect.ownKeys(real)) {
    Reflect.defineProperty(shell, key, { ...Reflect.getOwnPropertyDescriptor(real, key), configurable: true });
  }
  Reflect.setPrototypeOf(shell, Reflect.getPrototypeOf(real));
  return Reflect.preventExtensions(shell);
}

/** The real object can lose a key without the proxy seeing it, as an array does whose length is cut. */
function dropIfLost(real: object, shell: object, key: string | symbol): void {
  if (!Reflect.getOwnPropertyDescriptor(real, key)) Reflect.deleteProperty(shell, key);
}
