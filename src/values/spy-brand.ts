import { peek } from './kinds';

/** The key under which a spy, from whichever copy of the package, holds its state. */
export const STATE: unique symbol = Symbol.for('spyswap.spy');

export function isSpy(value: unknown): boolean {
  // A class that extends a spy inherits the key, and is no spy.
  return typeof value === 'function' && peek(peek(value, STATE), 'spy') === value;
}
