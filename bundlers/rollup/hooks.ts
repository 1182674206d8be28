/** The parts of Rollup's plugin interface that are used here. Rollup itself need not be installed to build this. */

export interface InputOptions {
  input?: string | string[] | Record<string, string>;
  plugins?: unknown;
  /** The command line passes the whole configuration. The JavaScript API seldom does. */
  output?: OutputOptions | OutputOptions[];
}

export interface OutputOptions {
  format?: string;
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
