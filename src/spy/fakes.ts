import { sharedState } from '../shared-state';
import { isObject, peek } from '../values/kinds';
import { callUser } from '../values/own-work';
import { deepBrandOf } from '../values/spy-brand';
import type { Callable } from './replacement';
import { isSpy } from './state';

/** For each instance of a fake class, the prototype of the spy in whose place it was constructed. */
const madeInPlaceOf = sharedState('fakeInstances', () => new WeakMap<object, unknown>());

/** For the `this` of a call with `new`, the object that the answer constructed in its place. */
const instances = sharedState('constructedInstances', () => new WeakMap<object, object>());

export function noteInstance(receiver: unknown, instance: unknown): unknown {
  if (isObject(receiver) && isObject(instance)) instances.set(receiver, instance);
  return instance;
}

export function instanceFor(receiver: unknown): unknown {
  return instances.get(receiver as object) ?? receiver;
}

/** Answers a call with a function or class of the user. */
export function runFake(fake: Callable, receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
  if (!newTarget) return callUser(fake, receiver, args);
  if (isClass(fake)) return noteInstance(receiver, constructClass(fake, args, newTarget));
  // Only `apply` lets a function fill in the very `this` that is recorded, so it is constructed only if it can tell.
  if (!asksForNewTarget(fake)) return callUser(fake, receiver, args);
  return noteInstance(receiver, callUser(fake, undefined, args, newTarget));
}

function constructClass(fake: Callable, args: unknown[], newTarget: Callable): unknown {
  if (!isSpy(newTarget)) return constructForSubclass(fake, args, newTarget);
  const instance = callUser(fake, undefined, args, fake) as object;
  madeInPlaceOf.set(instance, newTarget.prototype);
  return instance;
}

function asksForNewTarget(fake: Callable): boolean {
  // `vi.fn(() => value)` asks, only to refuse to construct the arrow.
  const isRunnersMock = peek(fake, '_isMockFunction') === true && !isSpy(fake);
  return !isRunnersMock && /\bnew\s*\.\s*target\b/.test(sourceOf(fake)) && isConstructor(fake);
}

function isConstructor(fake: Callable): boolean {
  try {
    Reflect.construct(Object, [], fake);
    return true;
  } catch {
    return false;
  }
}

function sourceOf(fake: Callable): string {
  return Function.prototype.toString.call(fake);
}

/** A class that Babel has compiled to a function refuses a `this` that does not inherit from it. */
function constructForSubclass(fake: Callable, args: unknown[], subclass: Callable): unknown {
  const isNative = /^class\b/.test(sourceOf(fake));
  if (isNative || subclass.prototype instanceof fake) return callUser(fake, undefined, args, subclass);
  const instance = callUser(fake, undefined, args, fake) as object;
  if (Object.getPrototypeOf(instance) === fake.prototype) Reflect.setPrototypeOf(instance, subclass.prototype);
  return instance;
}

/** `new.target` as Babel and TypeScript compile it for ES5, which holds for the function's own instances alone. */
const COMPILED_NEW_TARGET = /\bthis instanceof [\w$]+ ?\? ?this\.constructor ?: ?void 0/;

/** A class that was compiled to a function is told by its methods. Any other function fills in the spy's instance. */
function isClass(fake: Callable): boolean {
  const { value, writable } = Object.getOwnPropertyDescriptor(fake, 'prototype') ?? {};
  return (
    isObject(value) &&
    !deepBrandOf(value) &&
    (!writable || Reflect.ownKeys(value).length > 1 || COMPILED_NEW_TARGET.test(sourceOf(fake)))
  );
}

/** What `new spy()` returned is an `instanceof spy`, also when a fake class made it. */
export function hasInstance(this: Callable, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  return isObject(value) && madeInPlaceOf.has(value) && madeInPlaceOf.get(value) === this.prototype;
}
