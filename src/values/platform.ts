import { type Bag, constructorOf, isNative, peek, read, tagOf } from './kinds';
import { prototypeChain } from './prototype-chain';

// The platform's classes keep their state in private fields, native slots or symbols, each engine in its own way. What
// they have in common is their interface: a getter on the prototype for each attribute.

/** These have rules of their own, or no state that a getter tells. */
const OF_THE_LANGUAGE = /^(Object|Function|RegExp|Map|Set|Symbol|\w*(Array|ArrayBuffer|Iterator)|DataView)$/;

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

function isPlatformPrototype(prototype: object): boolean {
  const constructor = peek(prototype, 'constructor');
  const tag: unknown = Reflect.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  const name = String(tag ?? peek(constructor, 'name'));
  if (OF_THE_LANGUAGE.test(name)) return false;
  // A global that a user has assigned is enumerable.
  const isBuiltInGlobal = Reflect.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  if (isBuiltInGlobal && peek(peek(globalThis, name), 'prototype') === prototype) return true;
  if (tag === undefined) return false;
  // One of another realm, or of a package such as undici. The getters that a `class` declares are not enumerable.
  const followsWebIdl = gettersOf(prototype).some(([, { enumerable }]) => enumerable);
  return isNative(constructor) || (followsWebIdl && (name in globalThis || /^(Request|Response)$/.test(name)));
}

function attributesOf(prototype: object): string[] {
  const keys = gettersOf(prototype).map(([key]) => key);
  return keys.filter((key) => !NOT_COMPARED.has(key) && !isHandler(key));
}

const attributesByPrototype = new WeakMap<object, string[]>();

function attributesInheritedBy(value: object): string[] {
  const prototype = Reflect.getPrototypeOf(value);
  if (!prototype) return [];
  let attributes = attributesByPrototype.get(prototype);
  if (!attributes) {
    attributes = prototypeChain(prototype).filter(isPlatformPrototype).flatMap(attributesOf);
    attributesByPrototype.set(prototype, attributes);
  }
  return attributes;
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

  const attributes = attributesInheritedBy(value);
  if (attributes.length === 0) return undefined;
  const entries = attributes.map((key) => [key, read(value, key)] as const);
  const state: Bag = Object.fromEntries(entries.filter(([, part]) => typeof peek(part, 'then') !== 'function'));
  if (Symbol.iterator in value) state.items = [...(value as Iterable<unknown>)];
  // Those of a subclass, and what was assigned to it.
  for (const key of Object.keys(value)) if (!NOT_COMPARED.has(key)) state[key] = read(value, key);
  return state;
}
