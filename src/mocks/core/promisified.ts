import type { Callable } from '../../spy/replacement';
import { define, peek } from '../../values/kinds';
import { callUser, ownEntry } from '../../values/own-work';

/** Under this key a function has the twin that `util.promisify` returns for it. */
export const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** The callback of each promisified call, with what takes the promise of the original's twin in its place. */
const callbacks = new WeakMap<object, (promise: unknown) => void>();

/** The original's own twin would pass the mock by. This one calls the stand-in with a callback, which a fake can answer. */
export function mirrorPromisified(face: Callable, original: unknown): void {
  if (typeof peek(original, PROMISIFIED) !== 'function') return;
  const promisified = ownEntry(function (this: unknown, ...args: unknown[]) {
    let originals: unknown;
    let isReturned = false;
    const answered = new Promise((resolve, reject) => {
      const callback = (error: unknown, value: unknown): void => (error ? reject(error) : resolve(value));
      callbacks.set(callback, (promise) => (isReturned ? resolve(promise) : (originals = promise)));
      callUser(face, this, [...args, callback]);
    });
    isReturned = true;
    // As it is, since it may have members of its own, such as `child`.
    return originals ?? answered;
  });
  define(face, PROMISIFIED, promisified);
}

/** Whether these are the arguments of a promisified call, which the original answers through its twin. */
export function isPromisified(original: unknown, args: readonly unknown[]): boolean {
  return callbacks.has(args[args.length - 1] as object) && typeof peek(original, PROMISIFIED) === 'function';
}

export function callPromisified(original: unknown, receiver: unknown, args: readonly unknown[]): unknown {
  const promise = callUser(peek(original, PROMISIFIED) as Callable, receiver, args.slice(0, -1));
  callbacks.get(args[args.length - 1] as object)?.(promise);
  return promise;
}
