/** The part of the contract that private modules add. Like `contract.ts`, it holds no logic. */

/** The variable through which a bundler plugin hands a file its place in the bundle's table of modules. */
export const BUNDLED_MODULE = '__spyswapModule';

/** The function through which a module factory reads its imports. */
export const BUNDLED_READ = '__spyswapRead';

/** The method of a private CommonJS module through which its `import()` goes: `(specifier, importAsWritten)`. */
export const IMPORT_COPY = 'spyswapImport';

/**
 * What a compiled file hands over of its surroundings. The compile step seldom knows the host, so each member is
 * guarded by a `typeof`, and the runtime picks the host that recognises them. That way it names no Node API.
 */
export interface HostHandles {
  /** The value of `BUNDLED_MODULE`. */
  bundled?: unknown;
  /** `import.meta`, in an ES module that no bundler is known to follow. */
  meta?: unknown;
  /** CommonJS's own variables. */
  require?: unknown;
  module?: unknown;
  /** The loader of webpack or Rspack. */
  webpack?: WebpackHandles;
}

export interface WebpackHandles {
  /** The file's `__webpack_require__`, and a way to give it another. */
  require: unknown;
  setRequire(require: unknown): void;
  factories: unknown;
  module: unknown;
  id: unknown;
  /** Never called. Naming `require.cache` makes webpack hand out its cache, except in a strict ES module. */
  cache(): unknown;
  /** The option `include` or `exclude` is set. */
  filtered?: boolean;
}

/** A module that a compiled file names, with the file's own ways to get at it. */
export interface ModuleRequest {
  /** As written in the source. */
  specifier: string;
  /** The file's own `require()` or `import()` of it, which the host has resolved like any other. */
  load(): unknown;
  /** `load` is an `import()`, and the file waits for whatever promise the host returns. */
  awaits?: boolean;
}
