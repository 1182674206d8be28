import type { FactoryRecord } from '../../../rewrite/bundle-contract';
import { answerOtherNames, createBindings, createNamespace, defineGetter, isObject, slotOf } from './namespaces';
import type { Bag, Bindings, Variables } from './namespaces';

/** What stands behind an import statement: the exports of a compiled ES module, a replacement, or anything else. */
export type Origin = Exports | 'replaced' | undefined;

interface Listing {
  /** The object to read each name from. */
  holders: Map<string, Bag>;
  /** Those that may have more names than they list. */
  open: Bag[];
}

/** A suite has tens of thousands of instances, so they allocate nothing that few of them need. */
const NONE: readonly Bag[] = [];

/** The exports of one instance of an ES module. */
export class Exports {
  readonly variables: Variables = { slots: {}, functions: undefined, reader: undefined };
  readonly bindings: Bindings;
  /** All its imports have loaded, so it has all the names that it will ever have. */
  isComplete = false;
  private origins: Origin[] | undefined;
  private escaped: Bag | undefined;
  private open = NONE;

  constructor(private readonly record: FactoryRecord) {
    this.bindings = createBindings(record, this.variables);
  }

  /** Made when something takes the module as a whole, which few importers do. */
  get namespace(): Bag {
    if (!this.escaped) this.fill((this.escaped = createNamespace()), this.list());
    return this.escaped;
  }

  isBound(link: number): boolean {
    return slotOf(link) in this.variables.slots;
  }

  bind(link: number, value: unknown, origin: Origin): void {
    this.variables.slots[slotOf(link)] = value as Bag;
    if (origin || this.origins) (this.origins ??= [])[link] = origin;
  }

  /** Takes up the names that `export *` brings, as far as the imports are bound. */
  refresh(): void {
    const { stars, synthetic } = this.record;
    if (!stars && !synthetic && !this.escaped) return;
    const listing = this.list();
    for (const [name, holder] of listing.holders) {
      if (holder !== this.bindings) defineGetter(this.bindings, name, () => holder[name]);
    }
    if (this.open.length === 0 && listing.open.length > 0) answerOtherNames(this.bindings, (name) => this.guess(name));
    this.open = listing.open;
    if (this.escaped) this.fill(this.escaped, listing);
  }

  private guess(name: string): unknown {
    return name === 'default' ? undefined : this.open.find((holder) => holder[name] !== undefined)?.[name];
  }

  private fill(namespace: Bag, { holders, open }: Listing): void {
    for (const name of Object.keys(namespace)) delete namespace[name];
    for (const name of [...holders.keys()].sort()) {
      if (name !== '__esModule') defineGetter(namespace, name, () => this.bindings[name]);
    }
    if (open.length > 0 && !Object.getPrototypeOf(namespace)) answerOtherNames(namespace, (name) => this.guess(name));
  }

  private list(listing: Listing = { holders: new Map(), open: [] }, visited = new Set<Exports>()): Listing {
    if (visited.has(this)) return listing;
    const isOutermost = visited.size === 0;
    visited.add(this);
    const { names = [], reexports = [], stars = [], synthetic } = this.record;
    const add = (name: string, holder: Bag): void => {
      const isHidden = name === synthetic && name !== 'default';
      if (!isHidden && !listing.holders.has(name)) listing.holders.set(name, holder);
    };
    const addAllOf = (holder: unknown, isOpen: boolean): void => {
      if (!isObject(holder)) return;
      for (const name of Object.keys(holder)) if (name !== 'default') add(name, holder);
      if (isOpen) listing.open.push(holder);
    };

    const values = reexports.filter(([, link, imported]) => !this.isType(link, imported)).map(([name]) => name);
    for (const name of [...names, ...values]) if (isOutermost || name !== 'default') add(name, this.bindings);
    for (const link of stars) {
      const origin = this.origins?.[link];
      if (origin instanceof Exports) origin.list(listing, visited);
      else addAllOf(this.variables.slots[slotOf(link)], origin === 'replaced');
    }
    if (synthetic) addAllOf(this.bindings[synthetic], true);
    return listing;
  }

  /** TypeScript lets a file re-export a type without saying so, and only the other module can tell. */
  private isType(link: number, imported: string | undefined): boolean {
    const origin = this.origins?.[link];
    if (imported === undefined || !(origin instanceof Exports)) return false;
    return origin.isComplete && origin.open.length === 0 && !(imported in origin.bindings);
  }
}
