import { callUser, ownEntry } from '../../../../values/own-work';
import type { Substitute } from '../module-host';
import { formsOf, isImportCall } from './externals';
import { textOf } from './factory-text';
import { Graph, isForAllFiles, pathOf, type Factories, type Factory } from './graph';
import { assertIsOneModule } from './refusals';
import { Shapes } from './shapes';

export interface WebpackModule {
  id?: string;
  loaded?: boolean;
  exports: unknown;
}

type Cache = Record<string, WebpackModule | undefined>;

export interface WebpackRequire {
  (id: string): unknown;
  /** The cache, if any module has asked for it. */
  c?: Cache;
  /** Makes a namespace of what is no ES module. */
  t?(this: WebpackRequire, value: unknown, mode: number): unknown;
}

export const KEPT_REAL = 'real';
type Rule = Substitute | typeof KEPT_REAL;

/** The flags of `t`. */
const IS_ID = 1;
const AS_REQUIRED = 8;

/** By named id, which is the same in each bundle of a build. */
const forRun = new Map<string, Rule>();

/** The modules of one test file, or those that files share. */
export class Table {
  copies = new Map<string, WebpackModule>();
  importers = new Map<string, string>();
  /** Why a module must not run among these. */
  readonly refusals = new Map<string, () => Error>();

  constructor(readonly rules = new Map<string, Rule>()) {}

  reset(): () => void {
    const { copies, importers } = this;
    Object.assign(this, { copies: new Map(), importers: new Map() });
    return () => void Object.assign(this, { copies, importers });
  }
}

/** Runs a copy's factory with the `require` of its table, so a load that comes late still finds its own file's copy. */
export class WebpackLoader {
  readonly graph: Graph;
  readonly shared: Table;
  private readonly shapes: Shapes;
  private readonly tables = new WeakMap<WebpackRequire, Table>();
  /** The modules whose entries in webpack's own cache ask this loader for their exports. */
  private readonly takenOver = new Set<string>();
  private keepsNamespaces = false;

  constructor(
    private readonly require: WebpackRequire,
    factories: Factories,
    isFiltered: boolean,
  ) {
    this.graph = new Graph(factories, isFiltered);
    this.shapes = new Shapes(this.graph);
    this.shared = new Table(forRun);
  }

  tableOf(require: WebpackRequire): Table {
    return this.tables.get(require) ?? this.shared;
  }

  createTable(id: string, module: WebpackModule): Table {
    const table = new Table();
    table.copies.set(id, module);
    return table;
  }

  /** Each module has its own, since webpack has decided for each importer how it reads a module. */
  requireFor(importer: string, table: Table): WebpackRequire {
    if (table === this.shared) return this.require;
    const require = new Proxy(this.require, {
      apply: ownEntry((_, __, [id]: string[]) => this.load(id as string, table, importer)),
      get: (shared, key) => (key === 'c' ? this.cacheOf(table) : Reflect.get(shared, key)),
    });
    this.tables.set(require, table);
    return require;
  }

  setRule(table: Table, id: string, rule: Rule): void {
    for (const form of formsOf(this.graph.factories, id)) {
      table.rules.set(form, rule);
      if (table === this.shared) this.takeOver(form);
    }
    this.keepNamespaces();
  }

  /** Whether an import of it gives a promise. */
  loadsLate(id: string, table: Table): boolean {
    return isImportCall(this.graph.factories, id) && !this.substituteFor(id, table);
  }

  /** What an import gets, without the wait. */
  import(id: string, table: Table, mode: number | undefined, importer: string): unknown {
    const substitute = this.substituteFor(id, table);
    if (substitute) return substitute.namespace();
    const exports = this.loadReal(id, table, importer);
    return mode === undefined ? exports : this.require.t?.(exports, mode & ~IS_ID);
  }

  loadReal(id: string, table: Table, importer = 'an earlier module'): unknown {
    if (table !== this.shared) {
      if (!table.importers.has(id)) table.importers.set(id, importer);
      if (this.graph.isCopied(id)) return this.evaluate(id, table);
    }
    return this.takenOver.has(id) ? this.evaluate(id, this.shared) : callUser(this.require, undefined, [id]);
  }

  /** `asker` names the module too, but has not loaded it. */
  loaderOf(id: string, table: Table, asker: string): string | undefined {
    if (table !== this.shared && isForAllFiles(id)) return this.loaderOf(id, this.shared, asker);
    if (table !== this.shared) return table.importers.has(id) ? pathOf(table.importers.get(id) as string) : undefined;
    if (this.takeOver(id) && !table.copies.has(id)) return undefined;
    return pathOf(this.startedImportersOf(id).find((importer) => importer !== asker) ?? 'an earlier module');
  }

  /** The shared modules that lead to this one, nearest first. Without the cache, those that have not run count too. */
  startedImportersOf(id: string): string[] {
    const { c: cache } = this.require;
    const found = new Set([id]);
    for (const next of found) {
      for (const [importer] of this.graph.linksTo(next)) if (!cache || cache[importer]) found.add(importer);
    }
    return [...found].slice(1);
  }

  private load(id: string, table: Table, importer?: string): unknown {
    const substitute = this.substituteFor(id, table);
    if (!substitute) return this.loadReal(id, table, importer);
    return isImportCall(this.graph.factories, id) ? substitute.namespace() : this.shapes.of(id, substitute, importer);
  }

  private substituteFor(id: string, table: Table): Substitute | undefined {
    const rule = table.rules.get(id) ?? forRun.get(id);
    return rule === KEPT_REAL ? undefined : rule;
  }

  private evaluate(id: string, table: Table): unknown {
    const known = table.copies.get(id);
    if (known) return known.exports;
    const refusal = table.refusals.get(id);
    if (refusal) throw refusal();
    const factory = this.graph.factories[id] as Factory;
    assertIsOneModule(textOf(factory), id);
    const module: WebpackModule = { id, loaded: false, exports: {} };
    table.copies.set(id, module);
    try {
      callUser(factory, module.exports, [module, module.exports, this.requireFor(id, table)]);
    } catch (error) {
      table.copies.delete(id);
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  /**
   * Gets at a module's entry in webpack's cache, which may be out of reach, by having it run a factory of ours. An
   * entry also outlasts a chunk that brings the factory again. Returns false if the real module has run.
   */
  private takeOver(id: string): boolean {
    if (this.takenOver.has(id)) return true;
    const { factories } = this.graph;
    const factory = factories[id];
    let entry: unknown;
    factories[id] = (module) => void (entry = module);
    try {
      this.require(id);
    } finally {
      factories[id] = factory;
    }
    if (!entry) return false;
    Object.defineProperty(entry, 'exports', { get: ownEntry(() => this.load(id, this.shared)) });
    this.takenOver.add(id);
    return true;
  }

  /** Webpack's own namespace would be a copy of the keys, and have the whole replacement as its `default`. */
  private keepNamespaces(): void {
    const { require, shapes } = this;
    const create = require.t;
    if (!create || this.keepsNamespaces) return;
    this.keepsNamespaces = true;
    require.t = function (given, mode) {
      const value = mode & IS_ID ? this(given as string) : given;
      const namespace = mode & AS_REQUIRED ? undefined : shapes.namespaceFor(value);
      return namespace ?? create.call(this, value, mode & ~IS_ID);
    };
  }

  /** A test may drop a module from `require.cache`, to have it evaluated again. */
  private cacheOf(table: Table): Cache {
    const shared = this.require.c ?? {};
    const isCopied = (id: string): boolean => this.graph.isCopied(id);
    const get = (id: string): WebpackModule | undefined => (isCopied(id) ? table.copies.get(id) : shared[id]);
    return new Proxy(shared, {
      get: (_, id: string) => get(id),
      has: (_, id: string) => get(id) !== undefined,
      set: (_, id: string, module: WebpackModule) =>
        isCopied(id) ? Boolean(table.copies.set(id, module)) : Reflect.set(shared, id, module),
      deleteProperty: (_, id: string) => (isCopied(id) ? table.copies.delete(id) || true : delete shared[id]),
      ownKeys: () => [...new Set([...Object.keys(shared), ...table.copies.keys()])].filter(get),
      getOwnPropertyDescriptor: (_, id: string) =>
        get(id) && { value: get(id), enumerable: true, configurable: true, writable: true },
    });
  }
}
