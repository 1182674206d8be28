/** What the runtime and `spyswap/register` agree on, where the engine itself loads ES modules. */

/** The `Symbol.for` key of the `NativeLoader` on `globalThis`. */
export const NATIVE_LOADER_KEY = 'spyswap.nativeLoader';

/** The `Symbol.for` key of the runtime's `StubLink` on `globalThis`. */
export const STUB_LINK_KEY = 'spyswap.stubLink';

/** The number of the set of modules that files share. Each private set has a higher one. */
export const SHARED_SET = 0;

/** In the id that a dev server gives to a replaced module that does not exist. */
export const MISSING_MODULE = 'spyswap-missing-module';

/** Reads and writes the variable behind one export of a stub. */
export type StubBinding = [name: string, get: () => unknown, set: (value: unknown) => void];

/** A stub is the generated module that is loaded in place of a replaced one. It gets its values here. */
export interface StubLink {
  bind(key: number, bindings: StubBinding[]): void;
  /** What `require()` returns. */
  exports(key: number): unknown;
}

export interface Stub {
  key: number;
  /** The factory's. */
  names: string[];
  /** Any other name may have a value too, as in a deep spy. */
  answersAll: boolean;
}

export interface ResolvedModule {
  /** A path where there is one, and otherwise a URL. */
  id: string;
  exists: boolean;
}

/** What both engines do. A file is named by its `import.meta` or its CommonJS `module`. */
export interface NativeLoader {
  readonly engine: 'node' | 'bun';
  setOf(file: object): number;
  /** Starts a private set for a test file. */
  open(file: object): number;
  resolve(specifier: string, file: object): ResolvedModule;
  loadedBy(set: number, id: string, file: object): string | undefined;
  /** The shared files that import this one, directly or through others. */
  importersOf(file: object): string[];
  /** In the shared set it holds for all sets. Without a stub, the set gets the real module. */
  replace(set: number, id: string, stub: Stub | undefined): void;
  /** With `real`, the module itself in spite of any stub. */
  import(set: number, id: string, real: boolean): Promise<unknown>;
  /** Forgets the copies, and returns the step that brings them back. */
  reset(set: number): () => void;
  close(set: number): void;
}

/** Bun has one registry for both kinds of module. */
export interface BunLoader extends NativeLoader {
  require(set: number, id: string, real: boolean): unknown;
}

/** The runtime keeps the CommonJS modules of each set. */
export interface CommonJsSets {
  setOf(module: object): number;
  require(set: number, specifier: string): unknown;
}

/** Node has two loaders, and a module of either kind may load one of the other. */
export interface NodeLoader extends NativeLoader {
  commonJs?: CommonJsSets;
  /** A specifier that means to any file what this one means to `file`, if it is relative. */
  fromAnywhere(specifier: string, file: object): string;
  /** What an ES module would have if it were CommonJS. */
  commonJsHandles(meta: object): { require(specifier: string): unknown; module: object };
}
