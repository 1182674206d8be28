import { IMPORT_COPY } from '../../../../rewrite/module-contract';
import { define, peek, tagOf } from '../../../values/kinds';
import { asNamespace } from '../../exports/namespaces';
import type { Substitute } from './module-host';

export interface NodeModule {
  filename: string | null;
  exports: unknown;
  children?: NodeModule[];
}

export interface NodeRequire {
  (specifier: string): unknown;
  resolve(specifier: string): string;
  cache: Record<string, NodeModule | undefined>;
}

type Load = (request: string, parent: NodeModule | null | undefined, ...rest: unknown[]) => unknown;

/** `_load` is undocumented, and what every library that replaces a CommonJS module relies on. */
interface ModuleClass {
  _load: Load;
  _cache: NodeRequire['cache'];
  createRequire(filename: string): NodeRequire;
  isBuiltin(specifier: string): boolean;
}

export const KEPT_REAL = 'real';

/** The modules of one test file, or those that files share. */
class Table {
  copies = new Map<string, NodeModule>();
  importers = new Map<string, string>();
  readonly rules = new Map<string, Substitute | typeof KEPT_REAL>();
}

/** Routes each `require()` by the module that makes it, so one that comes late still finds its own file's copy. */
export class CommonJsLoader {
  readonly shared = new Table();
  private readonly tables = new WeakMap<NodeModule, Table>();
  /** The copies that are being evaluated. Each sits in Node's cache meanwhile. */
  private loading: { id: string; table: Table; shadowed: NodeModule | undefined }[] = [];
  private readonly resolved = new Map<string, string>();
  private readonly Module: ModuleClass;
  private readonly path: { resolve(...parts: string[]): string; dirname(path: string): string };
  private nodeLoad: Load | undefined;

  constructor(require: NodeRequire) {
    this.Module = require('node:module') as ModuleClass;
    this.path = require('node:path') as CommonJsLoader['path'];
  }

  tableOf(module: NodeModule | null | undefined): Table {
    if (!module) return this.shared;
    const { id = '', table } = this.loading[this.loading.length - 1] ?? {};
    if (table && !this.tables.has(module) && this.Module._cache[id] === module) {
      this.adopt(module, id, table);
    }
    return this.tables.get(module) ?? this.shared;
  }

  makePrivate(module: NodeModule, require: NodeRequire): void {
    const table = new Table();
    this.patch();
    this.adopt(module, module.filename ?? '', table);
    // A test may drop a module from the cache, to have it evaluated again.
    require.cache = new Proxy(this.Module._cache, {
      get: (cache, id: string) => (isCopied(id) ? table.copies.get(id) : cache[id]),
      has: (cache, id: string) => (isCopied(id) ? table.copies.has(id) : id in cache),
      set: (cache, id: string, given) =>
        isCopied(id) ? Boolean(table.copies.set(id, given)) : Reflect.set(cache, id, given),
      deleteProperty: (cache, id: string) => (isCopied(id) ? table.copies.delete(id) || true : delete cache[id]),
      ownKeys: (cache) => [...Object.keys(cache).filter((id) => !isCopied(id)), ...table.copies.keys()],
      getOwnPropertyDescriptor(cache, id: string) {
        const value = isCopied(id) ? table.copies.get(id) : cache[id];
        return value && { value, enumerable: true, configurable: true, writable: true };
      },
    });
  }

  setRule(table: Table, id: string, rule: Substitute | typeof KEPT_REAL): void {
    this.patch();
    table.rules.set(id, rule);
  }

  /** A module that is missing goes by its specifier, made absolute if it is a path. */
  resolve(specifier: string, { filename }: NodeModule): { id: string; exists: boolean } {
    if (this.Module.isBuiltin(specifier)) return { id: specifier.replace(/^(?:node:)?/, 'node:'), exists: true };
    const folder = this.path.dirname(filename ?? '.');
    const key = `${folder}\0${specifier}`;
    try {
      const id = this.resolved.get(key) ?? this.requireFrom(filename ?? '').resolve(specifier);
      this.resolved.set(key, id);
      return { id, exists: true };
    } catch {
      const path = specifier.startsWith('.') && this.path.resolve(folder, specifier);
      return { id: path ? path.replace(/\.[cm]?[jt]sx?$/, '') : specifier, exists: false };
    }
  }

  requireFrom(filename: string): NodeRequire {
    return this.Module.createRequire(filename);
  }

  importerOf(id: string, table: Table): string | undefined {
    if (table !== this.shared) return table.importers.get(id);
    const module = this.Module._cache[id];
    const importer = String(peek(peek(module, 'parent'), 'filename') ?? 'an earlier module');
    return module && (isCopied(id) || isCopied(importer)) ? importer : undefined;
  }

  loadReal(id: string, request: string, parent: NodeModule, rest: unknown[] = []): unknown {
    const { Module } = this;
    const table = this.tableOf(parent);
    const load = (): unknown => Reflect.apply(this.nodeLoad ?? Module._load, Module, [request, parent, ...rest]);
    if (table === this.shared) return this.withoutCopy(id, load);
    if (!table.importers.has(id)) table.importers.set(id, parent.filename ?? 'a module');
    if (!isCopied(id)) return load();
    const known = table.copies.get(id);
    if (known) return known.exports;
    const entry = { id, table, shadowed: Module._cache[id] };
    delete Module._cache[id];
    this.loading.push(entry);
    try {
      const exports = load();
      this.tableOf(Module._cache[id]);
      return exports;
    } catch (error) {
      table.copies.delete(id);
      throw error;
    } finally {
      this.loading.pop();
      this.putInCache(id, entry.shadowed);
    }
  }

  reset(table: Table): () => void {
    const { copies, importers } = table;
    Object.assign(table, { copies: new Map(), importers: new Map() });
    return () => void Object.assign(table, { copies, importers });
  }

  /** A shared module may ask for one whose copy is being evaluated. */
  private withoutCopy(id: string, load: () => unknown): unknown {
    const entry = this.loading.find((each) => each.id === id);
    if (!entry) return load();
    const copy = this.Module._cache[id];
    const { loading } = this;
    this.loading = [];
    this.putInCache(id, entry.shadowed);
    try {
      return load();
    } finally {
      entry.shadowed = this.Module._cache[id];
      this.putInCache(id, copy);
      this.loading = loading;
    }
  }

  private putInCache(id: string, module: NodeModule | undefined): void {
    if (module) this.Module._cache[id] = module;
    else delete this.Module._cache[id];
  }

  private adopt(module: NodeModule, id: string, table: Table): void {
    this.tables.set(module, table);
    table.copies.set(id, module);
    define(module, IMPORT_COPY, (specifier: string, asWritten: () => unknown) =>
      this.import(specifier, module, asWritten),
    );
  }

  private ruleFor(id: string, table: Table): Substitute | typeof KEPT_REAL {
    return table.rules.get(id) ?? this.shared.rules.get(id) ?? KEPT_REAL;
  }

  /** As with `import()`, the importer goes on before the module runs. An ES module is left to Node. */
  private async import(specifier: string, parent: NodeModule, asWritten: () => unknown): Promise<unknown> {
    const { id } = await Promise.resolve(this.resolve(specifier, parent));
    const rule = this.ruleFor(id, this.tableOf(parent));
    if (rule !== KEPT_REAL) return rule.namespace();
    if (!isCopied(id) || id.endsWith('.mjs')) return asWritten();
    try {
      const exports = this.loadReal(id, specifier, parent);
      return tagOf(exports) === 'Module' ? exports : asNamespace(exports, true);
    } catch (error) {
      if (/^ERR_REQUIRE_/.test(String(peek(error, 'code')))) return asWritten();
      throw error;
    }
  }

  private patch(): void {
    if (this.nodeLoad) return;
    const nodeLoad = (this.nodeLoad = this.Module._load);
    this.Module._load = (request, parent, ...rest) => {
      const table = this.tableOf(parent);
      if (!parent?.filename || (table === this.shared && table.rules.size + this.loading.length === 0)) {
        return Reflect.apply(nodeLoad, this.Module, [request, parent, ...rest]);
      }
      const { id } = this.resolve(request, parent);
      const rule = this.ruleFor(id, table);
      return rule === KEPT_REAL ? this.loadReal(id, request, parent, rest) : rule.exports();
    };
  }
}

/** `spyswap/register` knows which files it compiles. Without it, those outside `node_modules` count. */
function isCopied(id: unknown): boolean {
  if (typeof id !== 'string' || !/^(?:\/|[a-z]:\\|\\\\)/i.test(id) || id.endsWith('.node')) return false;
  const includes = peek(globalThis, Symbol.for('spyswap.includes')) as ((file: string) => boolean) | undefined;
  return includes ? includes(id) : !/[\\/]node_modules[\\/]/.test(id);
}
