import { sharedState } from '../shared-state';
import { isObject } from '../values/kinds';
import type { Callable } from './replacement';
import { isSpy } from './state';

/** For each instance of a fake class, the prototype of the spy in whose place it was constructed. */
const madeInPlaceOf = sharedState('fakeInstances', () => new WeakMap<object, unknown>());

/** Answers a call with a function or class of the user. */
export function runFake(fake: Callable, receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
  if (!newTarget || !isClass(fake)) return Reflect.apply(fake, receiver, args);
  if (!isSpy(newTarget)) return constructForSubclass(fake, args, newTarget);
  const instance = Reflect.construct(fake, args) as object;
  madeInPlaceOf.set(instance, newTarget.prototype);
  return instance;
}

/** A class that Babel has compiled to a function refuses a `this` that does not inherit from it. */
function constructForSubclass(fake: Callable, args: unknown[], subclass: Callable): unknown {
  const isNative = /^class\b/.test(Function.prototype.toString.call(fake));
  if (isNative || subclass.prototype instanceof fake) return Reflect.construct(fake, args, subclass);
  const instance = Reflect.construct(fake, args) as object;
  if (Object.getPrototypeOf(instance) === fake.prototype) Reflect.setPrototypeOf(instance, subclass.prototype);
  return instance;
}

/** A class that was compiled to a function is told by its methods. Any other function fills in the spy's instance. */
function isClass(fake: Callable): boolean {
  const { value, writable } = Object.getOwnPropertyDescriptor(fake, 'prototype') ?? {};
  return isObject(value) && (!writable || Reflect.ownKeys(value).length > 1);
}

/** What `new spy()` returned is an `instanceof spy`, also when a fake class made it. */
export function hasInstance(this: Callable, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  return isObject(value) && madeInPlaceOf.has(value) && madeInPlaceOf.get(value) === this.prototype;
}
