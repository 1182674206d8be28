import { type Bag, constructorOf, hasOwn, isNative, peek, read, tagOf } from './kinds';
import { prototypeChain } from './prototype-chain';

// The platform's classes keep their state in private fields, native slots or symbols, each engine in its own way. What
// they have in common is their interface: a getter on the prototype for each attribute.

/** These have rules of their own, or no state that a getter tells. */
const OF_THE_LANGUAGE =
  /^(Object|Function|RegExp|Map|Set|String|Symbol|\w*Generator|[\w ]*(Array|ArrayBuffer|Iterator( Helper)?)|DataView)$/;

const NOT_COMPARED = new Set([
  // It takes waiting, and whether someone has is no part of the value.
  ...['body', 'bodyUsed', 'closed', 'ready', 'finished'],
  // The moment at which it was made.
  ...['timeStamp', 'lastModified', 'lastModifiedDate'],
  // Where an event is on its way, and the older names of what is compared.
  ...['eventPhase', 'currentTarget', 'srcElement', 'toElement', 'fromElement', 'cancelBubble', 'returnValue'],
  ...['offsetX', 'offsetY', 'layerX', 'layerY', 'view'],
]);

const isHandler = (key: string): boolean => /^on[a-z]+$/.test(key);

function gettersOf(prototype: object): [key: string, descriptor: PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
}

function ownTagOf(prototype: object): unknown {
  return Reflect.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
}

function classNameOf(prototype: object): string {
  return String(ownTagOf(prototype) ?? peek(peek(prototype, 'constructor'), 'name'));
}

function isPlatformPrototype(prototype: object): boolean {
  const name = classNameOf(prototype);
  // A global that a user has assigned is enumerable.
  const isBuiltInGlobal = Reflect.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  if (isBuiltInGlobal && peek(peek(globalThis, name), 'prototype') === prototype) return true;
  if (ownTagOf(prototype) === undefined) return false;
  // One of another realm, or of a package such as undici. The getters that a `class` declares are not enumerable.
  const followsWebIdl = gettersOf(prototype).some(([, { enumerable }]) => enumerable);
  return (
    isNative(peek(prototype, 'constructor')) ||
    (followsWebIdl && (name in globalThis || /^(Request|Response)$/.test(name)))
  );
}

interface PlatformClass {
  attributes: string[];
  isIterable: boolean;
}

function describeClass(prototype: object): PlatformClass {
  const chain = prototypeChain(prototype).filter((each) => !OF_THE_LANGUAGE.test(classNameOf(each)));
  // What a platform's class extends is the platform's too: happy-dom makes an empty subclass for each window.
  const first = chain.findIndex(isPlatformPrototype);
  const owners = first < 0 ? [] : chain.slice(first);
  const getters = owners.flatMap(gettersOf).map(([key]) => key);
  return {
    attributes: getters.filter((key) => !NOT_COMPARED.has(key) && !isHandler(key)),
    isIterable: owners.some((owner) => hasOwn(owner, Symbol.iterator) && !hasOwn(owner, 'next')),
  };
}

const classes = new WeakMap<object, PlatformClass>();

function classOf(value: object): PlatformClass {
  const prototype = Reflect.getPrototypeOf(value) ?? Object.prototype;
  const known = classes.get(prototype) ?? describeClass(prototype);
  classes.set(prototype, known);
  return known;
}

function isMimeType(value: object): boolean {
  return 'essence' in value && peek(constructorOf(value), 'name') === 'MIMEType';
}

/** What an instance of a platform's class, or of a subclass, tells without waiting. `undefined` for any other object. */
export function platformState(value: object): Bag | undefined {
  const tag = tagOf(value);
  if (tag === 'WeakRef') return { target: (value as WeakRef<object>).deref() };
  if (tag.startsWith('Temporal.') || tag === 'Intl.Locale' || isMimeType(value)) return { text: String(value) };
  if (tag.startsWith('Intl.') && 'resolvedOptions' in value) return { ...(value as Intl.Collator).resolvedOptions() };

  const { attributes, isIterable } = classOf(value);
  if (attributes.length === 0 && !isIterable) return undefined;
  const entries = attributes.map((key) => [key, read(value, key)] as const);
  const state: Bag = Object.fromEntries(entries.filter(([, part]) => typeof peek(part, 'then') !== 'function'));
  if (isIterable) state.items = [...(value as Iterable<unknown>)];
  // Those of a subclass, and what was assigned to it.
  for (const key of Object.keys(value)) if (!NOT_COMPARED.has(key)) state[key] = read(value, key);
  return state;
}
