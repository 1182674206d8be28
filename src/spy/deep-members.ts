import { type Bag, define, hasOwn } from '../values/kinds';
import { ownEntry } from '../values/own-work';
import { DEEP, type DeepBrand } from '../values/spy-brand';
import { createSpy, defineCaseMethod } from './create-spy';
import { becomesSpy, givesWay, isReadByTools, isVueOption } from './deep-names';
import { spyPrototype } from './members';
import { currentObserver, observeNewSpies, type SpyObserver } from './new-spies';
import type { Callable } from './replacement';

/** An object or a spy whose missing members become spies. What inherits from it shares them. */
export interface DeepNode extends DeepBrand {
  readonly holder: object;
  /** What the names of its members start with. */
  readonly path: string;
  readonly observer: SpyObserver | undefined;
  /** Whether the members that are made count among its keys, and so survive a spread. */
  readonly listsMembers: boolean;
  /** The members of a holder that was frozen before they were read. */
  late?: Map<string, unknown>;
  isComponent?: boolean;
  isVueComponent?: boolean;
}

/**
 * The end of a prototype chain, which a read reaches only if nothing before it has the key. So deep spies are ordinary
 * objects and functions, and a member costs nothing once it is there.
 */
function makingMembers(base: object): object {
  return new Proxy(Object.create(base) as object, {
    get: ownEntry((inherited: object, key: string | symbol, receiver: Bag) => {
      if (typeof key === 'symbol') return Reflect.get(inherited, key, receiver);
      const member: unknown = givesWay(key) ? undefined : Reflect.get(inherited, key, receiver);
      const node = receiver[DEEP] as DeepNode | undefined;
      return member !== undefined || !node ? member : memberOf(node, key);
    }),
    set: ownEntry((_: object, key: string | symbol, value: unknown, receiver: object) =>
      Reflect.defineProperty(receiver, key, plainProperty(value, true)),
    ),
  });
}

const deepSpyMembers = Object.create(spyPrototype) as object;
defineCaseMethod(deepSpyMembers, 'calledWith', 'first arguments');

export const deepObjectPrototype = makingMembers(Object.prototype);
const deepSpyPrototype = makingMembers(deepSpyMembers);

function plainProperty(value: unknown, enumerable: boolean): PropertyDescriptor {
  return { value, enumerable, writable: true, configurable: true };
}

function memberOf(node: DeepNode, key: string): unknown {
  const { holder } = node;
  // A bundler's copy of a module has the module's prototype, and only the keys that it had then.
  if (hasOwn(holder, key)) return (holder as Bag)[key];
  // React asks this of a prototype first. It then complains if a function component's prototype has `render`.
  if (key === 'isReactComponent') node.isComponent = node.role === 'prototype';
  // Vue asks this of whatever it is to render.
  if (key === '__isSuspense') node.isVueComponent = true;
  if (node.isVueComponent && isVueOption(key)) return undefined;
  if (!becomesSpy(key, node.role === 'spy') || (node.isComponent && key === 'render')) return undefined;

  const member = node.late?.get(key) ?? createMember(node, key);
  const isListed = node.listsMembers && !isReadByTools(key);
  if (!Reflect.defineProperty(holder, key, plainProperty(member, isListed))) (node.late ??= new Map()).set(key, member);
  return member;
}

export function pathTo({ path }: DeepNode, key: PropertyKey): string {
  return path ? `${path}.${String(key)}` : String(key);
}

export function createMember(parent: DeepNode, key: PropertyKey): Callable {
  const observer = parent.observer ?? currentObserver();
  const path = pathTo(parent, key);
  const create = () => createSpy({ name: path, snapshot: `Spy(${path})` });
  const spy = observer ? observeNewSpies(observer, create) : create();
  // Those of a function are read-only, and an assignment must win.
  define(spy, 'name', String(key));
  define(spy, 'length', 0);
  brand(spy, { holder: spy, role: 'spy', path, observer, listsMembers: true });

  const prototype: object = {};
  define(prototype, 'constructor', spy);
  brand(prototype, { holder: prototype, role: 'prototype', path: `${path}.prototype`, observer, listsMembers: false });
  spy.prototype = Object.setPrototypeOf(prototype, deepObjectPrototype);
  return Object.setPrototypeOf(spy, deepSpyPrototype) as Callable;
}

export function brand(object: object, node: DeepNode): void {
  define(object, DEEP, node);
}
