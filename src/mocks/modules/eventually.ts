import { tagOf } from '../../values/kinds';
import type { Eventually } from './hosts/module-host';

/** Goes on at once with a value, and later with a promise. A module's own `then` is no sign of one. */
export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isPromise(value) ? (value as Promise<Value>).then(next) : next(value as Value);
}

/** `work`, with `recover` for what it throws or rejects with. */
export function attempt<Value>(work: () => Eventually<Value>, recover: (error: unknown) => Value): Eventually<Value> {
  try {
    const result = work();
    return isPromise(result) ? (result as Promise<Value>).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

export function isPromise(value: unknown): boolean {
  return tagOf(value) === 'Promise';
}

export async function inTurn<Item>(items: readonly Item[], step: (item: Item) => Promise<void>): Promise<void> {
  for (const item of items) await step(item);
}
