import { peek } from './kinds';

/** The key under which a spy, from whichever copy of the package, holds its state. */
export const STATE: unique symbol = Symbol.for('spyswap.spy');

export function isSpy(value: unknown): boolean {
  // A class that extends a spy inherits the key, and is no spy.
  return typeof value === 'function' && peek(peek(value, STATE), 'spy') === value;
}

export const DEEP: unique symbol = Symbol.for('spyswap.deep');

export interface DeepBrand {
  /** `data` is an object among the initial values, and `prototype` that of a spy below the root. */
  readonly role: 'root' | 'spy' | 'prototype' | 'data';
  readonly path: string;
}

/** What a part of a deep spy, or an object that inherits from one, says of itself. */
export function deepBrandOf(value: unknown): DeepBrand | undefined {
  const brand = peek(value, DEEP);
  // A catch-all proxy answers every key, so the answer is checked too.
  return typeof peek(brand, 'role') === 'string' ? (brand as DeepBrand) : undefined;
}

/** What messages and snapshots show, if the value is the root of a deep spy. */
export function deepSpyText(value: unknown): string | undefined {
  const brand = deepBrandOf(value);
  return brand?.role === 'root' ? `Spy.deep(${brand.path})` : undefined;
}
