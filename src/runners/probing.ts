import { peek, type Bag } from '../values/kinds';
import { asOwnWork, callUser } from '../values/own-work';
import type { Register } from './runner';

export const globals = globalThis as unknown as Bag;

/** The runner's own functions, behind the wrappers that have been put in their place. */
export const unwrapped = new WeakMap<object, object>();

export function ownFunction(value: unknown): Register | undefined {
  return typeof value === 'function' ? ((unwrapped.get(value) ?? value) as Register) : undefined;
}

export function path(start: unknown, ...keys: string[]): unknown {
  return keys.reduce(peek, start);
}

/** For asking what may not be there, or may refuse. */
export function callOn(holder: unknown, key: string, ...args: unknown[]): unknown {
  const method = peek(holder, key);
  try {
    return typeof method === 'function' ? Reflect.apply(method, holder, args) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the runner has taken the hook. */
export function register(add: Register | undefined, hook: () => void): boolean {
  try {
    add?.(hook);
    return add !== undefined;
  } catch {
    return false;
  }
}

/** Stands in for a callback. It is a proxy, because runners read a callback's `length`, `name`, kind and source. */
export function standingFor<Callback extends (...args: never[]) => unknown>(
  callback: Callback,
  apply: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown,
): Callback {
  return new Proxy(callback, {
    get: (target, key) => (key === 'toString' ? () => target.toString() : target[key as keyof Callback]),
    apply: (target, receiver, given) => asOwnWork(() => apply((args) => callUser(target, receiver, args), given)),
  });
}
