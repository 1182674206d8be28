import { isEnumerable, type Bag } from '../../values/kinds';
import { needsSpy, type Entry } from './entries';
import type { Holder, Survey } from './survey';

/**
 * What cannot be changed, or must not be, gets its spies in a copy, which importers are given in its place. So whatever
 * holds it has to change too. An object with no function in it, at any depth, keeps its identity.
 */
export function makeCopies(holders: readonly Holder[], survey: Survey): Map<object, Bag> {
  const copied = new Set(
    holders.filter((holder) => holder.entries.some((entry) => needsSpy(entry.value) && refuses(holder, entry))),
  );
  const around = copied.size > 0 ? refusingHolders(holders, survey) : undefined;
  // A set's iterator also visits what is added on the way.
  for (const holder of copied) for (const outer of around?.get(holder) ?? []) copied.add(outer);
  const copies = new Map<object, Bag>([...copied].map((holder) => [holder.real, copyOf(holder)]));
  for (const { real, prototype } of copied) {
    if (prototype && copies.has(prototype.real)) (copies.get(real) as Bag).prototype = copies.get(prototype.real);
  }
  return copies;
}

function refuses({ ownership }: Holder, { isLocked }: Entry): boolean {
  return isLocked || ownership !== 'own';
}

/** For each holder, those that would have to be copied to hold a copy of it. */
function refusingHolders(holders: readonly Holder[], survey: Survey): Map<Holder, Holder[]> {
  const around = new Map<Holder, Holder[]>();
  for (const outer of holders) {
    const locked = outer.entries.filter((entry) => refuses(outer, entry)).map(({ value }) => survey.holderOf(value));
    for (const inner of [outer.prototype, ...locked]) {
      if (inner && !around.get(inner)?.push(outer)) around.set(inner, [outer]);
    }
  }
  return around;
}

/** It has the real functions and objects to begin with, and again after the mock. Its other members stay live. */
function copyOf({ real, entries }: Holder): Bag {
  const copy = blankFor(real);
  if (typeof real !== 'function' && !Array.isArray(real))
    for (const key of Reflect.ownKeys(real)) forward(copy, real, key);
  for (const { key, value } of entries) {
    const member = { value, enumerable: isEnumerable(real, key), writable: true, configurable: true };
    Object.defineProperty(copy, key, member);
  }
  return copy;
}

function blankFor(real: Bag): Bag {
  // The copy of a function is never called. A stand-in takes its statics and its prototype from it, as from a fake.
  if (typeof real === 'function') return (() => undefined) as unknown as Bag;
  return (Array.isArray(real) ? [...real] : Object.create(Reflect.getPrototypeOf(real))) as Bag;
}

function forward(copy: Bag, real: Bag, key: PropertyKey): void {
  Object.defineProperty(copy, key, {
    configurable: true,
    enumerable: isEnumerable(real, key),
    get(this: object) {
      return Reflect.get(real, key, this === copy ? real : this) as unknown;
    },
    set(this: object, value: unknown) {
      Reflect.set(real, key, value, this === copy ? real : this);
    },
  });
}
