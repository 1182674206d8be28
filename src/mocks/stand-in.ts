import { declaringScope } from '../lifecycle/marks';
import { openTests } from '../lifecycle/tests';
import { TRANSPARENT } from '../spy/behaviour';
import { isSpyMember } from '../spy/create-spy';
import type { Callable } from '../spy/replacement';
import { STATE } from '../spy/state';
import { define, isObject, peek, type Bag } from '../values/kinds';
import { prototypeChain } from '../values/prototype-chain';
import { prototypeWithFake } from './fake-prototype';
import type { Mock } from './mock';
import { isClassComponent, isReactStatic, withRefForwarding } from './react';
import { readExport } from './swap-table';

const FUNCTION_KEYS = new Set<PropertyKey>(['name', 'length', 'prototype', 'arguments', 'caller']);

/** Private members, as written and as compilers lower them. They exist on the class itself, and not on a stand-in. */
const USES_PRIVATE_MEMBERS = /\.#|classPrivate|classStaticPrivate|assertClassBrand|__private[A-Z]/;

const standIns = new WeakMap<object, Mock>();

/** The mock of an export for which a value stands in. */
export function mockBehind(value: unknown): Mock | undefined {
  return isObject(value) ? standIns.get(value) : undefined;
}

/** Makes a spy look like the original, and returns what is to take the original's place: as a rule the spy itself. */
export function dress(mock: Mock, spy: Callable, original: unknown): unknown {
  const { key, fake, isComponent } = mock.plan ?? {};
  const statics = [...new Set([fake, original].flatMap((source) => staticKeys(source, isComponent)))];
  const { needsStandIn } = mock.target;
  // The test needs `spy.reset`, and the code under test `Store.reset`.
  const standIn = needsStandIn && statics.some(isSpyMember) ? forwarderTo(mock, spy) : spy;
  for (const face of new Set([spy, standIn])) {
    for (const name of statics) if (face !== spy || !isSpyMember(name)) mirrorStatic(face, name, mock);
    if (isComponent) define(face, 'displayName', String(key));
    else if (typeof original === 'function') mirrorFunction(face, original as Callable, mock);
  }
  const value = isComponent ? withRefForwarding(standIn, original) : standIn;
  if (needsStandIn) standIns.set(value, mock);
  return value;
}

function forwarderTo(mock: Mock, spy: Callable): Callable {
  return function standIn(this: unknown, ...args: unknown[]) {
    const newTarget = new.target as Callable | undefined;
    return mock.intercept(this, args, newTarget === standIn ? spy : newTarget);
  };
}

function staticKeys(source: unknown, isComponent: boolean | undefined): PropertyKey[] {
  if (typeof source !== 'function' && !(isComponent && isObject(source))) return [];
  // The chain ends in the prototypes of all functions and objects, which may be those of another realm.
  const owners = prototypeChain(source).slice(0, typeof source === 'function' ? -2 : -1);
  return (owners.length > 0 ? owners : [source])
    .filter((owner) => typeof owner === 'function' || owner === source)
    .flatMap((owner) => Reflect.ownKeys(owner))
    .filter((key) => !FUNCTION_KEYS.has(key) && !isBookkeeping(key) && !(isComponent && isReactStatic(key)));
}

/** The mark of a spy, and the promise-returning twin through which `util.promisify` would reach the original. */
function isBookkeeping(key: PropertyKey): boolean {
  return key === STATE || key === Symbol.for('nodejs.util.promisify.custom');
}

/** An accessor, so that there is one value, which the original's own code sees too. */
function mirrorStatic(face: Callable, key: PropertyKey, mock: Mock): void {
  const fake = mock.plan?.fake;
  const source = (): Bag => (fake && key in fake && mock.isActive ? fake : mock.original()) as Bag;
  Object.defineProperty(face, key, {
    configurable: true,
    enumerable: Object.prototype.propertyIsEnumerable.call(mock.original() ?? {}, key),
    get(this: unknown) {
      const owner = source();
      const value: unknown = Reflect.get(owner, key, this === face ? owner : this);
      const isBound = typeof value === 'function' && !value.prototype && USES_PRIVATE_MEMBERS.test(sourceOf(value));
      return isBound ? value.bind(owner) : typeof key === 'string' ? readExport(value, key) : value;
    },
    set(this: object, value: unknown) {
      if (this === face) assignStatic(source(), key, value, mock);
      else Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** What a test assigns to a mock ends with that test. A class that is only watched keeps its state, as it would unmocked. */
function assignStatic(owner: Bag, key: PropertyKey, value: unknown, mock: Mock): void {
  const before = Reflect.getOwnPropertyDescriptor(owner, key);
  owner[key] = value;
  if (!mock.isActive || mock.plan?.behaviour === TRANSPARENT || openTests().length === 0) return;
  const end = (): void =>
    void (before ? Reflect.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
  declaringScope().mocks.push({ startsWithScope: false, start() {}, end, rewind() {}, forgetCalls() {} });
}

function mirrorFunction(face: Callable, original: Callable, mock: Mock): void {
  const fake = mock.plan?.fake;
  for (const key of ['name', 'length']) define(face, key, peek(original, key));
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

function sourceOf(method: unknown): string {
  return Function.prototype.toString.call(method);
}
