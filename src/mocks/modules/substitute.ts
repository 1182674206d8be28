import type { Scope } from '../../scopes/scope';
import type { Callable } from '../../spy/replacement';
import { hasOwn, isObject, peek, type Bag } from '../../values/kinds';
import { isObjectPrototype } from '../../values/prototype-chain';
import { deepBrandOf } from '../../values/spy-brand';
import { mirrorDefault } from './default-export';
import type { Substitute } from './hosts/module-host';

/**
 * What importers get in place of a module, made from what a factory has returned. Its namespace is there before that,
 * for a real module whose imports lead back to it, and stays the same if a set-up file runs the factory again.
 */
export class FactoryResult implements Substitute {
  /** The host has asked for it, which most do only for an importer. */
  wasAskedFor = false;
  private value: unknown = Object.create(null);
  private hasValue = false;
  private readonly view: Bag;
  private callableView: unknown;
  private mirroredDefault: unknown;

  constructor(
    /** The names that the real module exports, as far as the host can tell without running it. */
    private readonly realNames: () => readonly string[],
    readonly scope?: Scope,
  ) {
    this.view = this.createView(Object.create(null) as object);
  }

  /** `real` is what the factory was given, if anything. */
  settle(value: unknown, real?: unknown): void {
    this.value = value;
    this.mirroredDefault = mirrorDefault(value, real);
    this.hasValue = true;
  }

  ready(): Promise<void> | undefined {
    return undefined;
  }

  /** The result itself wherever an interop helper makes the right namespace of that. */
  exports(): unknown {
    this.wasAskedFor = true;
    const { value } = this;
    if (!this.hasValue) return this.view;
    // A CommonJS module may be a function. A bound one has no `prototype`, which a proxy would have to report.
    if (deepBrandOf(value)) return (this.callableView ??= this.createView(function () {}.bind(undefined)));
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const prototype = Reflect.getPrototypeOf(value);
    const isLiteral = prototype === null || isObjectPrototype(prototype);
    return isLiteral && 'default' in value === (peek(value, '__esModule') === true) ? value : this.view;
  }

  namespace(): Bag {
    this.wasAskedFor = true;
    return this.view;
  }

  private get(key: string | symbol): unknown {
    const { value } = this;
    if (key === '__esModule') return true;
    if (key === 'default' && !this.hasOwnDefault()) return this.hasValue ? value : this.view;
    if (key === 'default' && this.mirroredDefault) return this.mirroredDefault;
    // Read on the result, whose getters may need it as `this`.
    return isObject(value) ? value[key] : undefined;
  }

  private hasOwnDefault(): boolean {
    return isObject(this.value) && 'default' in this.value;
  }

  /** `export *` and interop helpers copy keys, and a deep spy has only those that were read. */
  private keys(): string[] {
    const own = isObject(this.value) ? Object.keys(this.value) : [];
    const hasAnyName = !this.hasValue || deepBrandOf(this.value);
    return [...new Set([...own, ...(hasAnyName ? this.realNames() : []), 'default', '__esModule'])];
  }

  private createView(target: object): Bag {
    const holder = (): object => (isObject(this.value) ? this.value : {});
    const has = (key: string | symbol): boolean =>
      key === 'default' ||
      key === '__esModule' ||
      key in holder() ||
      (deepBrandOf(this.value) !== undefined && this.get(key) !== undefined);
    const describe = (key: string | symbol): PropertyDescriptor | undefined => {
      if (!has(key) && !this.keys().includes(key as string)) return undefined;
      const own = hasOwn(holder(), key) ? Reflect.getOwnPropertyDescriptor(holder(), key) : undefined;
      if (own && 'value' in own && own.value === this.get(key) && key !== '__esModule')
        return { ...own, configurable: true };
      return { get: () => this.get(key), enumerable: key !== '__esModule', configurable: true };
    };
    // esbuild's copy for `import * as` has the same prototype, through which it reaches the names that no key lists.
    const anyName = new Proxy(Object.create(null) as Bag, { get: (_, key) => this.get(key) });
    return new Proxy(target as Bag, {
      apply: (_, receiver, args) => Reflect.apply(this.get('default') as Callable, receiver, args),
      construct: (_, args) => Reflect.construct(this.get('default') as Callable, args) as object,
      getPrototypeOf: () => (deepBrandOf(this.value) ? anyName : null),
      get: (_, key) => this.get(key),
      has: (_, key) => has(key),
      ownKeys: () => this.keys(),
      getOwnPropertyDescriptor: (_, key) => describe(key),
      set: (_, key, value) => Reflect.set(holder(), key, value),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(holder(), key, descriptor),
      deleteProperty: (_, key) => Reflect.deleteProperty(holder(), key),
    });
  }
}
