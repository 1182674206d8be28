import { sharedState } from '../shared-state';
import { failure } from '../values/failure';
import { define, isObject, peek } from '../values/kinds';
import { callUser } from '../values/own-work';
import { isObjectPrototype, prototypeChain } from '../values/prototype-chain';
import { serialize } from '../values/serialize';
import { deepBrandOf, deepSpyText, isSpy } from '../values/spy-brand';
import { callsBehaviour, changeBehaviour, resetBehaviour } from './behaviour';
import { brand, createMember, type DeepNode, deepObjectPrototype, pathTo } from './deep-members';
import { currentObserver } from './new-spies';
import type { Callable } from './replacement';
import { forgetCalls, stateOf } from './state';

const roots = sharedState('deepSpies', () => ({ count: 0 }));

/** `Spy.deep(name?, initial?)`. */
export function deep(...args: unknown[]): object {
  const [name, initial] = typeof args[0] === 'string' ? (args as [string, unknown]) : ['', args[0] ?? args[1]];
  if (initial !== undefined && (!isObject(initial) || Array.isArray(initial))) {
    const problem = `Spy.deep takes a name, an object of initial values, or both, but was given ${serialize(initial)}.`;
    throw failure(problem, undefined, TypeError);
  }
  return createDeepSpy(name, initial);
}

/**
 * An object whose every member is a spy, with members of the same kind. It has no members of a spy itself.
 * If `initial` is a function, the root is one too, and passes its calls on to it.
 */
export function createDeepSpy(name: string, initial?: object): Record<string, unknown> {
  const isCallable = typeof initial === 'function';
  const node = createNode(isCallable ? forwarderTo(initial as Callable) : {}, 'root', name);
  const prototype = Object.getPrototypeOf(node.holder) as object;
  // Every runner's equality compares tags first. Without its own, a deep spy would equal any other that is as unused.
  define(prototype, Symbol.toStringTag, `DeepSpy ${++roots.count}`);
  define(prototype, 'jasmineToString', () => deepSpyText(node.holder));
  if (initial && !isCallable) fill(node, initial, new Map());
  return node.holder as Record<string, unknown>;
}

function forwarderTo(answer: Callable): Callable {
  function root(this: unknown, ...args: unknown[]): unknown {
    const newTarget = new.target as Callable | undefined;
    return callUser(answer, this, args, newTarget === root ? answer : newTarget);
  }
  for (const key of ['name', 'length']) Reflect.deleteProperty(root, key);
  return root;
}

function createNode(holder: object, role: 'root' | 'data', path: string): DeepNode {
  const node = { holder, role, path, observer: currentObserver(), listsMembers: role === 'root' };
  // The brand is inherited, so that a copy which keeps the prototype, as esbuild makes of a module, leads back here.
  const prototype: object = {};
  brand(prototype, node);
  if (typeof holder === 'function') {
    for (const key of ['apply', 'bind', 'call', 'toString'] as const) define(prototype, key, Function.prototype[key]);
  }
  Object.setPrototypeOf(holder, Object.setPrototypeOf(prototype, deepObjectPrototype) as object);
  return node;
}

function fill(node: DeepNode, initial: object, copies: Map<unknown, object>): object {
  copies.set(initial, node.holder);
  const owners = prototypeChain(initial).filter((owner) => !isObjectPrototype(owner));
  for (const owner of owners.reverse()) {
    for (const key of Reflect.ownKeys(owner)) {
      if (key === 'constructor' && owner !== initial) continue;
      const descriptor = { ...Reflect.getOwnPropertyDescriptor(owner, key), configurable: true };
      if ('value' in descriptor) {
        Object.assign(descriptor, { value: initialMember(node, key, descriptor.value, copies), writable: true });
      }
      Object.defineProperty(node.holder, key, descriptor);
    }
  }
  return node.holder;
}

function initialMember(parent: DeepNode, key: PropertyKey, value: unknown, copies: Map<unknown, object>): unknown {
  if (typeof value === 'function' && peek(value, '_isMockFunction') !== true) {
    const spy = createMember(parent, key);
    changeBehaviour(stateOf(spy), callsBehaviour([value as Callable]));
    return spy;
  }
  if (!isLiteral(value)) return value;
  return copies.get(value) ?? fill(createNode({}, 'data', pathTo(parent, key)), value, copies);
}

function isLiteral(value: unknown): value is object {
  const prototype = isObject(value) && !peek(value, '$$typeof') && Reflect.getPrototypeOf(value);
  return prototype ? isObjectPrototype(prototype) : false;
}

/** `Spy.resetDeep(deepSpy)`: `mockReset` for each spy at or below it. */
export function resetDeep(start: unknown): void {
  if (!deepBrandOf(start)) {
    throw failure(`Spy.resetDeep takes a deep spy, but was given ${serialize(start)}.`, undefined, TypeError);
  }
  const found = new Set([start as object]);
  for (const holder of found) {
    if (isSpy(holder)) {
      forgetCalls(stateOf(holder));
      resetBehaviour(stateOf(holder));
    }
    const node = deepBrandOf(holder) as DeepNode | undefined;
    if (node?.holder !== holder) continue;
    const members = Reflect.ownKeys(holder).map((key): unknown => Reflect.getOwnPropertyDescriptor(holder, key)?.value);
    for (const member of [...members, ...(node.late?.values() ?? [])]) {
      if (isSpy(member) || deepBrandOf(member)) found.add(member as object);
    }
  }
}
