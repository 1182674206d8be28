/** The parts of Rollup's plugin interface that are used here. Rollup itself need not be installed to build this. */

export interface InputOptions {
  input?: string | string[] | Record<string, string>;
  plugins?: unknown;
  jsx?: false | string | { factory?: string; fragment?: string };
  /** The command line passes the whole configuration. The JavaScript API seldom does. */
  output?: OutputOptions | OutputOptions[];
}

export interface OutputOptions {
  format?: string;
  interop?: unknown;
  inlineDynamicImports?: boolean;
  preserveModules?: boolean;
  manualChunks?: unknown;
  sourcemap?: unknown;
}

export interface Context {
  error(message: string): never;
  warn(message: string): void;
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { importedIds: readonly string[]; meta: { spyswap?: ModuleNotes } } | null;
}

/** What is kept with a rewritten module, also in Rollup's cache. */
export interface ModuleNotes {
  /** It loads imports after its mocks with `await import()`. */
  awaits: boolean;
}

export interface Resolved {
  id: string;
  external?: boolean | string;
  moduleSideEffects?: unknown;
}

export interface ResolveOptions {
  attributes?: Record<string, string>;
  custom?: object;
  skipSelf?: boolean;
  /** Rolldown's. */
  kind?: string;
}

/** The context of the hooks that build the graph, which Rolldown's have too. */
export interface ResolvingContext {
  resolve(source: string, importer?: string, options?: ResolveOptions): Promise<Resolved | null>;
  load(module: { id: string }): Promise<unknown>;
  addWatchFile(path: string): void;
  getModuleInfo(id: string): { syntheticNamedExports?: boolean | string } | null;
}
