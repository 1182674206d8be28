import { dialect } from '../values/dialect';
import { peek } from '../values/kinds';
import { ownEntry } from '../values/own-work';
import type { Call } from './state';

/** An entry of Vitest's `mock.settledResults`. */
export interface Settlement {
  type: 'incomplete' | 'fulfilled' | 'rejected';
  value: unknown;
}

const settlements = new WeakMap<object, Settlement>();

const isThenable = (value: unknown) => typeof peek(value, 'then') === 'function';

export function resolvedPromise(value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  if (!isThenable(value)) settlements.set(promise, { type: 'fulfilled', value });
  return promise;
}

export function rejectedPromise(reason: unknown): Promise<never> {
  const promise = Promise.reject(reason);
  settlements.set(promise, { type: 'rejected', value: reason });
  return promise;
}

/**
 * Notes how a returned promise ends. Listening to a promise keeps its rejection from being reported as unhandled, so
 * it is done under Vitest alone, whose `toHaveResolved` needs it and whose own spies do the same.
 */
export function watchResult(result: object): void {
  if (!dialect.readsSettledResults() || settlements.has(result)) return;
  try {
    if (!(result instanceof Promise)) return;
    Promise.prototype.then.call(
      result,
      ownEntry((value) => settlements.set(result, { type: 'fulfilled', value })),
      ownEntry((value) => settlements.set(result, { type: 'rejected', value })),
    );
  } catch {
    // A proxy, revoked or around a promise, cannot be listened to. The call itself must still succeed.
  }
}

export function settlementOf({ outcome, result }: Call): Settlement {
  if (outcome === 'throw') return { type: 'rejected', value: result };
  if (outcome === 'return' && !isThenable(result)) return { type: 'fulfilled', value: result };
  return settlements.get(result as object) ?? { type: 'incomplete', value: undefined };
}
