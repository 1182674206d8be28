import { declaringScope } from '../../scopes/declaring';
import { openTests } from '../../scopes/tests';
import { globalState } from '../../shared-state';
import { TRANSPARENT } from '../../spy/behaviour';
import { hidesStatic, isSpyMember } from '../../spy/create-spy';
import type { Callable } from '../../spy/replacement';
import { STATE } from '../../spy/state';
import { define, isObject, peek, type Bag } from '../../values/kinds';
import { asOwnWork, ownEntry } from '../../values/own-work';
import { letOwnCallsPass } from './built-ins';
import { prototypeWithFake } from './fake-prototype';
import { redirectFor } from './framework-statics';
import { copyMetadata } from './metadata';
import type { MockSpy } from './mock-spy';
import { mirrorPromisified, PROMISIFIED } from './promisified';
import { isClassComponent, isReactStatic, withRefForwarding } from './react';
import { mirrorVueComponent, vueDeclarations } from './vue';

export const FUNCTION_KEYS = new Set<PropertyKey>(['name', 'length', 'prototype', 'arguments', 'caller']);

/** Private members, as written and as compilers lower them. They exist on the class itself, and not on a stand-in. */
const USES_PRIVATE_MEMBERS = /\.#|classPrivate|classStaticPrivate|assertClassBrand|__private[A-Z]/;

const RUNNERS_CONTROLS =
  /^(?:mock|mock[A-Z].*|getMock[A-Z].*|withImplementation|whenCalledWith|_isMockFunction|_protoImpl)$/;

const standIns = new WeakSet<object>();

/** Whether the value stands in for an export. */
export function isStandIn(value: unknown): boolean {
  return isObject(value) && standIns.has(value);
}

/** Makes a spy look like the original, and returns what is to take the original's place: as a rule the spy itself. */
export function makeStandIn(owner: MockSpy, original: unknown): unknown {
  const { spy, mock, plan } = owner;
  const { key, fake, isComponent, isVue } = plan;
  const ofOriginal = staticKeys(original, isComponent).filter((name) => !controlsRunnersMock(name, original));
  const statics = staticKeys(fake, isComponent).concat(ofOriginal, isVue ? vueDeclarations(original) : []);
  const { needsStandIn } = mock.target;
  // The test needs `spy.reset`, and the code under test `Store.reset`.
  const standIn = needsStandIn && statics.some(isSpyMember) ? forwarderTo(owner) : spy;
  const isHidden = needsStandIn ? isSpyMember : hidesStatic;
  if (!needsStandIn) letOwnCallsPass(owner.state, original);
  for (const face of standIn === spy ? [spy] : [spy, standIn]) {
    for (const name of statics) if (face !== spy || !isHidden(name)) mirrorStatic(face, name, owner);
    if (isComponent) define(face, 'displayName', String(key));
    else if (typeof original === 'function') mirrorFunction(face, original as Callable, owner);
    else if (isVue) mirrorVueComponent(face, original);
    copyMetadata(original, face, statics, readExport);
    copyMetadata(fake, face, statics, readExport);
  }
  const value = isComponent ? withRefForwarding(standIn, original) : standIn;
  if (needsStandIn) standIns.add(value);
  return value;
}

function forwarderTo(owner: MockSpy): Callable {
  return function standIn(this: unknown, ...args: unknown[]) {
    const newTarget = new.target as Callable | undefined;
    return asOwnWork(() => owner.intercept(this, args, newTarget === standIn ? owner.spy : newTarget));
  };
}

function staticKeys(source: unknown, isComponent: boolean | undefined): PropertyKey[] {
  if (typeof source !== 'function' && !(isComponent && isObject(source))) return [];
  const keys: PropertyKey[] = [];
  for (
    let owner: unknown = source;
    owner === source || isBaseClass(owner);
    owner = Reflect.getPrototypeOf(owner as object)
  ) {
    for (const key of Reflect.ownKeys(owner as object)) {
      if (!FUNCTION_KEYS.has(key) && !isBookkeeping(key) && !(isComponent && isReactStatic(key))) keys.push(key);
    }
  }
  return keys;
}

/** The chain of a function ends in the prototypes of all functions and objects, which may be those of another realm. */
function isBaseClass(owner: unknown): boolean {
  const parent = typeof owner === 'function' && Reflect.getPrototypeOf(owner);
  return parent ? Reflect.getPrototypeOf(parent) !== null : false;
}

/** After `jest.mock` or `vi.mock` the original is a mock. Its controls would reach a function that no longer runs. */
function controlsRunnersMock(key: PropertyKey, original: unknown): boolean {
  if (peek(original, '_isMockFunction') !== true) return false;
  return typeof key === 'string' ? RUNNERS_CONTROLS.test(key) : isSpyMember(key);
}

/** The mark of a spy, and the promise-returning twin through which `util.promisify` would reach the original. */
function isBookkeeping(key: PropertyKey): boolean {
  return key === STATE || key === PROMISIFIED;
}

/** An accessor, so that there is one value, which the original's own code sees too. */
function mirrorStatic(face: Callable, key: PropertyKey, mockSpy: MockSpy): void {
  const { mock } = mockSpy;
  const { fake } = mockSpy.plan;
  const redirect = redirectFor(key);
  const source = (): Bag => (fake && key in fake && mock.isActive ? fake : mock.original()) as Bag;
  Object.defineProperty(face, key, {
    configurable: true,
    enumerable: Object.prototype.propertyIsEnumerable.call(mock.original() ?? {}, key),
    get: ownEntry(function (this: unknown) {
      const owner = source();
      const value: unknown = Reflect.get(owner, key, this === face ? owner : this);
      const redirected = redirect ? redirect(value, { face, source: owner, target: mock.target }) : value;
      if (redirected !== value) return redirected;
      const isBound = typeof value === 'function' && !value.prototype && USES_PRIVATE_MEMBERS.test(sourceOf(value));
      return isBound ? value.bind(owner) : typeof key === 'string' ? readExport(value, key) : value;
    }),
    set(this: object, value: unknown) {
      if (this === face) assignStatic(source(), key, value, mockSpy);
      else Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** What a test assigns to a mock ends with that test. A class that is only watched keeps its state, as it would unmocked. */
function assignStatic(owner: Bag, key: PropertyKey, value: unknown, { mock, plan }: MockSpy): void {
  const before = Reflect.getOwnPropertyDescriptor(owner, key);
  owner[key] = value;
  if (!mock.isActive || plan.behaviour === TRANSPARENT || openTests().length === 0) return;
  const stop = (): void =>
    void (before ? Reflect.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
  declaringScope().members.push({ startsWithScope: false, stop });
}

function mirrorFunction(face: Callable, original: Callable, { mock, plan: { fake } }: MockSpy): void {
  define(face, 'name', peek(original, 'name'));
  define(face, 'length', peek(original, 'length'));
  mirrorPromisified(face, original);
  const prototype = peek(isClassComponent(fake) ? fake : original, 'prototype');
  if (!isObject(prototype)) return;
  face.prototype = prototype;
  if (!isObject(fake?.prototype)) return;
  face.prototype = prototypeWithFake(prototype, fake.prototype, () => mock.isActive);
  const isInstance = (of: unknown, value: unknown): boolean => Function.prototype[Symbol.hasInstance].call(of, value);
  define(face, Symbol.hasInstance, function (this: unknown, value: unknown) {
    return (this === face ? [original, fake] : []).concat(this as Callable).some((of) => isInstance(of, value));
  });
}

/** A static may be an export too, and be mocked as that. */
function readExport(value: unknown, name: string): unknown {
  const read = globalState.read as ((value: unknown, name: string) => unknown) | undefined;
  return read ? read(value, name) : value;
}

function sourceOf(method: unknown): string {
  return Function.prototype.toString.call(method);
}
