import type { HostHandles, ModuleRequest } from '../../../../rewrite/module-contract';
import type { Scope } from '../../../scopes/scope';

/** A host may answer with a promise only for a request that `awaits`. */
export type Eventually<Value> = Value | Promise<Value>;

/** What importers get in place of a module. Its factory runs once, at the first call of any of these. */
export interface Substitute {
  /** Held while its importers may run. Without one, they always may. */
  readonly scope?: Scope;
  /** For `require()`. Throws if the factory is asynchronous and has not finished. */
  exports(): unknown;
  /** For `import`. It has a `default`, its members are live, and a name that the factory left out is `undefined`. */
  namespace(): Record<string, unknown>;
  /** Pending while an asynchronous factory is. A host that can wait does so before it asks for the other two. */
  ready(): Promise<void> | undefined;
}

/** A module as the host has resolved it for one file. It need not exist. */
export interface FoundModule {
  /** The same for every spelling of the module, from every file. */
  readonly id: unknown;
  readonly exists: boolean;
  /** If the real module has run among the file's modules: what loaded it, as far as the host knows. */
  loadedBy(): string | undefined;
  /** The names that the real module exports, as far as they can be told without running it. */
  exportNames?(): string[];
  /** For a host in which a cycle through the real module gets that module: the exports that it declares itself. */
  namesInCycles?(): string[];
  /** For a host that links importers before it runs anything: calls `report` if the real module runs all the same. */
  onRealRun?(report: () => void): void;
  /** The real module among the file's modules, whether or not it is replaced. Its own imports follow replacements. */
  loadReal(): Eventually<unknown>;
  /** From now on the file's modules get the substitute. The real module is not evaluated. */
  replace(substitute: Substitute): Eventually<void>;
  /** For a host that must know the names: takes the place of a `replace` ahead of the factory, and that follows. */
  replaceWhileRealLoads?(substitute: Substitute): Eventually<void>;
  /** The same for every file of the run, with private modules or without. A file's own `replace` wins. */
  replaceForRun(substitute: Substitute): Eventually<void>;
  /** From now on the file's modules get the real module, in spite of any `replace` or `replaceForRun`. */
  keepReal(): Eventually<void>;
}

/** The loader of modules, as one compiled file sees it: a test file, a set-up file or a helper. */
export interface ModuleHost {
  /** The host loads modules and set-up files anew for each test file, whatever spyswap does. */
  readonly isolatesFiles: boolean;
  /**
   * From now on each compiled module that the file loads, at whatever time, is a copy for this file alone. A helper
   * among them has the same modules as the file. Packages stay shared. It is called before the file loads anything.
   * `allFilesAre` says that the same holds for every test file of the run. `withPackages` asks for copies of the
   * packages too, where the runner's own mocks reach into them.
   */
  makePrivate(allFilesAre: boolean, withPackages?: boolean): void;
  /** Tells apart the sets of modules: the same for a file and its private helpers, `undefined` for the shared set. */
  owner(): unknown;
  /** The files through which this one is being loaded, if the host knows. That tells a helper from a set-up file. */
  importers?(): string[];
  /** Evaluates nothing. */
  find(request: ModuleRequest): Eventually<FoundModule>;
  /** Loads, among the file's modules, what another file has found. A set-up file's mocks reach the copy that way. */
  load(id: unknown, awaits: boolean): Eventually<unknown>;
  /** What a set-up file has found, as one of this file's modules. For a host that runs set-up files only once. */
  adopt?(id: unknown, awaits: boolean): FoundModule;
  /** It links all that an `import()` leads to, at the same time, before it runs any of it. */
  readonly linksAhead?: boolean;
  /** Runs `work` on fresh copies. For a host whose `resetModules` cannot bring the old ones back. */
  isolateModules?(work: () => unknown, waits: boolean): unknown;
  /** Forgets the file's copies, and keeps its replacements. Returns the step that brings the copies back. */
  resetModules(): () => void;
  /** The file's tests are over, or it has failed to load. Its copies may be dropped. */
  release(): void;
}

/** Each host's file exports one. It returns nothing for another host's handles, and throws to refuse. */
export type HostFinder = (handles: HostHandles) => ModuleHost | undefined;
