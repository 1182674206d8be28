import { isSpy } from '../../spy/state';
import { isObject, peek, type Bag } from '../../values/kinds';
import { deepBrandOf } from '../../values/spy-brand';
import { isComponentObject } from '../core/react';
import { behindView } from '../core/views';
import { looksLikeNamespace } from '../exports/namespaces';
import { isBareFunction, isBarePrototype, ownEntries, type Entry } from './entries';
import { builtInExports, isBuiltInClass, isBuiltInPrototype, isPlatformData, isPlatformSingleton } from './platform';

/**
 * `own`: changed in place. `module`: a namespace, whose members are the module's own. `foreign`: the platform's, with all
 * that it holds. `surface`: the same, and only its methods are mocked.
 */
export type Ownership = 'own' | 'module' | 'foreign' | 'surface';

/** An object or a function that can be reached from the exports. */
export interface Holder {
  readonly real: Bag;
  readonly ownership: Ownership;
  /** Its functions and objects. */
  entries: readonly Entry[];
  /** For a class. */
  prototype?: Holder;
}

const NO_ENTRIES: readonly Entry[] = [];

/** Finds everything that a module's exports hold. Each object is looked at once, and no getter of the user runs. */
export class Survey {
  /** `undefined` for what stays as it is. */
  private readonly seen = new Map<object, Holder | undefined>();
  private readonly found: Holder[] = [];
  private readonly inheritable = new Map<object, readonly Entry[]>();
  private readonly builtIn = new Map<object, boolean>();
  private readonly ofBuiltInModules = builtInExports();

  add(value: unknown, ownership: Ownership): void {
    if (!isObject(value) || isBareFunction(value) || this.seen.has(value)) return;
    const holder = this.holderFor(value, ownership);
    this.seen.set(value, holder);
    if (holder) this.found.push(holder);
  }

  holderOf(value: unknown): Holder | undefined {
    return this.seen.get(value as object);
  }

  /** Each holder, with the entries that are its own or that it must override. */
  finish(): readonly Holder[] {
    const { found } = this;
    // An array's iterator also visits what is added on the way.
    for (const holder of found) {
      const below = holder.ownership === 'foreign' || holder.ownership === 'surface' ? 'foreign' : 'own';
      if (typeof holder.real === 'function') this.addPrototype(holder, below);
      if (holder.ownership === 'surface') continue;
      for (const entry of holder.entries) if (entry.isStable) this.add(entry.value, below);
      for (const entry of this.inherited(holder, false)) if (entry.isStable) this.add(entry.value, below);
    }
    const inherited = found.map((holder) => this.inherited(holder, true));
    for (const [index, holder] of found.entries()) {
      if (inherited[index]?.length) holder.entries = holder.entries.concat(inherited[index]);
    }
    return found;
  }

  private holderFor(real: Bag, around: Ownership): Holder | undefined {
    try {
      const ownership = typeof real === 'function' ? this.ofFunction(real, around) : this.ofObject(real, around);
      const runsGetters = ownership === 'module' || (ownership === 'foreign' && this.ofBuiltInModules.has(real));
      return ownership && { real, ownership, entries: ownEntries(real, runsGetters) };
    } catch {
      // A proxy that is revoked, or that refuses to be listed.
      return undefined;
    }
  }

  private ofFunction(real: Bag, around: Ownership): Ownership | undefined {
    if (isSpy(real) || peek(real, '_isMockFunction') === true) return undefined;
    return this.ofBuiltInModules.has(real) || isBuiltInClass(real) ? 'foreign' : around;
  }

  private ofObject(real: Bag, around: Ownership): Ownership | undefined {
    // React needs its elements and contexts as they are, and a component is replaced as a whole.
    if (typeof peek(real, '$$typeof') === 'symbol' || isComponentObject(real) || deepBrandOf(real)) return undefined;
    if (isPlatformSingleton(real)) return 'surface';
    if (isPlatformData(real, (prototype) => this.isBuiltIn(prototype))) return undefined;
    if (around === 'foreign' || this.ofBuiltInModules.has(real) || this.isBuiltIn(real)) return 'foreign';
    return looksLikeNamespace(behindView(real)) ? 'module' : around;
  }

  private addPrototype(holder: Holder, ownership: Ownership): void {
    const prototype = peek(holder.real, 'prototype');
    if (!isObject(prototype) || isBarePrototype(prototype)) return;
    this.add(prototype, ownership);
    holder.prototype = this.holderOf(prototype);
  }

  /** With `leaveToOthers`, without what it inherits from an object that is changed in place, whose spies it then shares. */
  private inherited({ real }: Holder, leaveToOthers: boolean): readonly Entry[] {
    let owner = Reflect.getPrototypeOf(real);
    if (!owner || Array.isArray(real)) return NO_ENTRIES;
    let inherited: Entry[] | undefined;
    for (const nearer: object[] = [real]; owner; owner = Reflect.getPrototypeOf(owner)) {
      const isBuiltIn = this.isBuiltIn(owner) || isBuiltInClass(owner);
      // Instances of a mocked class have no internal slots, so the methods of a built-in base class would throw.
      if (isBuiltIn && (typeof real === 'function' || Reflect.getPrototypeOf(owner) === null)) break;
      if (leaveToOthers && this.isChangedInPlace(owner)) break;
      for (const entry of this.entriesOf(owner)) {
        const isHidden = nearer.some((each) => Reflect.getOwnPropertyDescriptor(each, entry.key));
        if (isHidden || (isBuiltIn && entry.key in Object.prototype)) continue;
        (inherited ??= []).push({ ...entry, isLocked: !Reflect.isExtensible(real) });
      }
      nearer.push(owner);
    }
    return inherited ?? NO_ENTRIES;
  }

  private isChangedInPlace(object: object): boolean {
    const holder = this.holderOf(object);
    return (
      holder?.ownership === 'own' && Reflect.isExtensible(object) && !holder.entries.some(({ isLocked }) => isLocked)
    );
  }

  private entriesOf(owner: object): readonly Entry[] {
    if (!this.inheritable.has(owner)) this.inheritable.set(owner, ownEntries(owner, false));
    return this.inheritable.get(owner) as readonly Entry[];
  }

  private isBuiltIn(prototype: object): boolean {
    if (!this.builtIn.has(prototype)) this.builtIn.set(prototype, isBuiltInPrototype(prototype));
    return this.builtIn.get(prototype) as boolean;
  }
}
