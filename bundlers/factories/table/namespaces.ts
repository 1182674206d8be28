import type { FactoryRecord } from '../../../rewrite/bundle-contract';

export type Bag = Record<PropertyKey, unknown>;

const VARIABLES = Symbol('variables');

/** What is behind the names of one instance. */
export interface Variables {
  /** What each import statement gave, under the name from `slotOf`. */
  slots: Record<string, Bag>;
  /** The exported functions that nothing can assign, by their index. */
  functions: unknown[] | undefined;
  /** Reads the other exported variables. */
  reader: ((index: number) => unknown) | undefined;
}

/** What an importer reads names from. The getters are inherited, so a copy of a module pays nothing for each export. */
export interface Bindings extends Bag {
  [VARIABLES]: Variables;
}

const slotNames: string[] = [];
const prototypes = new WeakMap<FactoryRecord, object>();

export function slotOf(link: number): string {
  // A string that is made anew would have to be hashed anew to serve as a key.
  return (slotNames[link] ??= `$${link}`);
}

export function createBindings(record: FactoryRecord, variables: Variables): Bindings {
  let prototype = prototypes.get(record);
  if (!prototype) prototypes.set(record, (prototype = gettersOf(record)));
  const bindings = Object.create(prototype) as Bindings;
  bindings[VARIABLES] = variables;
  return bindings;
}

function gettersOf({ names = [], reexports = [] }: FactoryRecord): object {
  const getters = Object.create(null) as object;
  names.forEach((name, index) =>
    defineGetter(getters, name, function (this: Bindings) {
      try {
        const { functions, reader } = this[VARIABLES];
        return functions?.[index] ?? reader?.(index);
      } catch {
        // In a cycle, esbuild and the CommonJS compilers give `undefined` for what is not initialised, and code relies on it.
        return undefined;
      }
    }),
  );
  for (const [name, link, imported] of reexports) {
    const slot = slotOf(link);
    defineGetter(getters, name, function (this: Bindings) {
      const source = this[VARIABLES].slots[slot];
      return imported === undefined ? source : source?.[imported];
    });
  }
  return getters;
}

export function defineGetter(holder: object, name: string, get: () => unknown): void {
  Object.defineProperty(holder, name, { get, enumerable: true, configurable: true });
}

/** It is also what `require()` gives for an ES module, hence the second mark. */
export function createNamespace(): Bag {
  return Object.create(null, { [Symbol.toStringTag]: { value: 'Module' }, __esModule: { value: true } }) as Bag;
}

/** Lets `holder` answer for names that nobody can list, such as those of a deep spy. */
export function answerOtherNames(holder: object, answer: (name: string) => unknown): void {
  const known = (Object.getPrototypeOf(holder) ?? Object.create(null)) as object;
  const get = (_: object, key: PropertyKey, receiver: unknown): unknown =>
    typeof key !== 'string' || key in known ? Reflect.get(known, key, receiver) : answer(key);
  Object.setPrototypeOf(holder, new Proxy(known, { get }));
}

export function isObject(value: unknown): value is Bag {
  return Object(value) === value;
}

/** What an import sees of CommonJS, as the bundlers make it. The runtime knows such a one by its fixed getters. */
export function namespaceOfCommonJs(exports: unknown, nodeInterop: boolean | undefined): Bag {
  const source = isObject(exports) ? exports : {};
  const namespace = Object.create(Object.getPrototypeOf(source) as object | null) as Bag;
  const isDefault = nodeInterop || !source.__esModule;
  if (isDefault) Object.defineProperty(namespace, 'default', { value: exports, enumerable: true });
  for (const key of Object.getOwnPropertyNames(source)) {
    if (isDefault && key === 'default') continue;
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    Object.defineProperty(namespace, key, { get: () => source[key], enumerable });
  }
  return namespace;
}
