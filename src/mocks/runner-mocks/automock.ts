import { callUser } from '../../values/own-work';
import { define, hasOwn, isObject, peek, tagOf, type Bag } from '../../values/kinds';
import { isObjectPrototype, prototypeChain } from '../../values/prototype-chain';
import { isEsModule, looksLikeNamespace } from '../exports/namespaces';
import { definitionFor, isAngularDefinition } from './angular-statics';

type Callable = ((...args: unknown[]) => unknown) & Bag;

/** The runner's `fn`. */
export type CreateMock = (implementation?: (...args: unknown[]) => unknown) => Callable;

/** Jest's automock, Vitest's, or Vitest's `{ spy: true }`. */
export type AutomockStyle = 'jest' | 'vi' | 'spy';

const OWN_TO_FUNCTIONS = new Set<PropertyKey>(['name', 'length', 'prototype', 'arguments', 'caller']);
const KEPT_BY_JEST = new Set(['Map', 'WeakMap', 'Set', 'WeakSet', 'ArrayBuffer']);

/** Builds a module of mocks in the shape of a real one. Each value is visited once, so cycles and twins stay so. */
export class Automocker {
  private readonly mocks = new Map<unknown, unknown>();
  /** A list and not recursion, since a module may export a long chain of objects. */
  private readonly unfilled: [real: object, mock: object][] = [];

  constructor(
    private readonly createMock: CreateMock,
    private readonly style: AutomockStyle,
  ) {}

  mockModule(exports: unknown): unknown {
    const isNamespace = isObject(exports) && typeof exports !== 'function';
    const mock = isNamespace && looksLikeNamespace(exports) ? this.mockNamespace(exports) : this.mockValue(exports);
    for (const [real, its] of this.unfilled) this.fill(real, its);
    return mock;
  }

  private mockValue(real: unknown): unknown {
    if (!isObject(real)) return real;
    if (this.mocks.has(real)) return this.mocks.get(real);
    if (typeof real === 'function') return this.mockFunction(real);
    if (Array.isArray(real)) return this.style === 'spy' ? real : [];
    if (looksLikeNamespace(real)) return this.mockNamespace(real);
    const tag = tagOf(real);
    if (tag === 'Object') return this.track(real, this.style === 'spy' ? real : {});
    if (this.style !== 'jest' || KEPT_BY_JEST.has(tag)) return real;
    return tag === 'RegExp' ? new RegExp('') : undefined;
  }

  private mockNamespace(real: object): object {
    return this.track(real, Object.defineProperty({}, '__esModule', { value: true }));
  }

  private mockFunction(real: Callable): unknown {
    if (real._isMockFunction === true) return real;
    const mock: Callable = this.createMock(this.style === 'spy' ? callingThrough(real, () => mock) : undefined);
    Reflect.defineProperty(mock, 'name', { value: real.name, configurable: true });
    const { prototype } = real;
    if (!isObject(prototype) || keysOf(prototype).length === 0) return this.track(real, mock);
    if (this.style === 'spy') Reflect.setPrototypeOf(mock.prototype as object, prototype);
    this.track(prototype, mock.prototype as object);
    const construct: ProxyHandler<Callable>['construct'] = (target, args, newTarget) =>
      this.withOwnMethods(Reflect.construct(target, args, newTarget === asClass ? target : newTarget) as Bag, mock);
    const asClass: Callable = new Proxy(mock, { construct });
    define(mock.prototype as object, 'constructor', asClass);
    Reflect.defineProperty(mock.prototype as object, 'constructor', { enumerable: false });
    return this.track(real, asClass);
  }

  /** In both runners an instance counts its own calls, and the prototype's method those of all instances. */
  private withOwnMethods(instance: Bag, mock: Callable): Bag {
    const prototype = mock.prototype as Bag;
    if (!Object.prototype.isPrototypeOf.call(prototype, instance)) return instance;
    for (const key of Reflect.ownKeys(prototype)) {
      const method: unknown = Reflect.getOwnPropertyDescriptor(prototype, key)?.value;
      if (key === 'constructor' || typeof method !== 'function' || hasOwn(instance, key) || instance[key] !== method)
        continue;
      const own = this.createMock(function (this: unknown, ...args) {
        return callUser(prototype[key] as Callable, this, args);
      });
      Reflect.set(instance, key, own);
    }
    return instance;
  }

  private track<Mock extends object>(real: object, mock: Mock): Mock {
    this.mocks.set(real, mock);
    this.unfilled.push([real, mock]);
    return mock;
  }

  private fill(real: object, mock: object): void {
    const hasExports = isEsModule(real) || looksLikeNamespace(real);
    for (const [key, descriptor] of keysOf(real)) {
      // A static of the same name would take away the means to steer the mock.
      if (typeof mock === 'function' && /^(?:_?mock|getMock|_isMock)/.test(String(key)) && key in mock) continue;
      if (typeof real === 'function' && isAngularDefinition(key)) {
        this.addAngularDefinition(real as Callable, mock, key);
        continue;
      }
      if (descriptor.get && !hasExports) {
        if (this.style === 'vi') Reflect.defineProperty(mock, key, { ...descriptor, get() {}, set() {} });
        else if (this.style === 'spy' && mock !== real) Reflect.defineProperty(mock, key, descriptor);
        continue;
      }
      const value = this.mockValue(peek(real, key));
      const enumerable = hasExports || this.style !== 'spy' || descriptor.enumerable;
      Reflect.defineProperty(mock, key, { value, enumerable, writable: true, configurable: true });
    }
  }

  /** On first use, since the read makes Angular's JIT compile the class. */
  private addAngularDefinition(real: Callable, mock: object, key: PropertyKey): void {
    let made: unknown;
    const get = (): unknown => (made ??= definitionFor(mock, real, key, this.style === 'spy'));
    Reflect.defineProperty(mock, key, { get, set: (value) => (made = value), configurable: true });
  }
}

/** Own and inherited, short of the language's own prototypes. */
function keysOf(real: object): [PropertyKey, PropertyDescriptor][] {
  const found = new Map<PropertyKey, PropertyDescriptor>();
  const isFunction = typeof real === 'function';
  for (const holder of new Set([real, ...prototypeChain(real)])) {
    const isBuiltIn =
      hasOwn(holder, 'apply') && hasOwn(holder, 'bind') && hasOwn(holder, 'call') && !hasOwn(holder, 'prototype');
    if (holder !== real && (isObjectPrototype(holder) || (isFunction && isBuiltIn))) break;
    for (const key of Reflect.ownKeys(holder)) {
      const isLeftOut = key === 'constructor' || key === '__esModule' || key === Symbol.toStringTag;
      if (isLeftOut || found.has(key) || (isFunction && OWN_TO_FUNCTIONS.has(key))) continue;
      found.set(key, Reflect.getOwnPropertyDescriptor(holder, key) ?? {});
    }
  }
  return [...found];
}

/** Jest's `fn` calls its implementation without `new`, and only the receiver tells. */
function callingThrough(real: Callable, mock: () => Callable): (...args: unknown[]) => unknown {
  return function (this: unknown, ...args) {
    const isNew = new.target !== undefined || (isObject(this) && this instanceof mock() && isClass(real));
    const newTarget: unknown = new.target ?? peek(this, 'constructor');
    return isNew ? callUser(real, undefined, args, newTarget as never) : callUser(real, this, args);
  };
}

function isClass(real: Callable): boolean {
  return Reflect.getOwnPropertyDescriptor(real, 'prototype')?.writable === false;
}
