import { isObject, peek } from '../../../../values/kinds';
import type { Substitute } from '../module-host';

// Vite serves a CommonJS package as one default export, and makes its importers read all names from that.

export function hasViteInterop(load: () => unknown): boolean {
  return /\)\.then\(\s*m\s*=>[^]*\(m\.default\b/.test(String(load));
}

/** A module whose default export serves the importers of both a default and names. */
export function asCommonJsPackage(substitute: Substitute): Substitute {
  const namespace = substitute.namespace();
  const main = namespace.default;
  const names = Object.keys(namespace).filter((name) => name !== 'default');
  const isAlone = names.every((name) => peek(main, name) === namespace[name]);
  const whole = isAlone ? main : withNames(main, namespace);
  return {
    scope: substitute.scope,
    namespace: () => ({ default: whole }),
    exports: () => whole,
    ready: () => undefined,
  };
}

/** In a package of the type `module`, Vite ignores `__esModule`, and the default import is this very object. */
function withNames(main: unknown, namespace: Record<string, unknown>): unknown {
  const names: Record<PropertyKey, unknown> = Object.create(namespace, { __esModule: { value: true } });
  if (!isObject(main)) return names;
  return new Proxy(main, {
    get: (_, key) => (key === '__esModule' || key in namespace ? names[key] : Reflect.get(main, key)),
    ownKeys: () => [...new Set([...Reflect.ownKeys(main), ...Object.keys(namespace)])],
    getOwnPropertyDescriptor: (_, key) =>
      Reflect.getOwnPropertyDescriptor(main, key) ?? { value: names[key], enumerable: true, configurable: true },
  });
}
