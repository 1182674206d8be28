/** What a bundle of module factories, its table and the runtime agree on. Like `contract.ts`, it holds no logic. */

/**
 * The `Symbol.for` key of a set on `globalThis`: the paths of compiled modules of which no file gets a copy. What a
 * Storybook preview has loaded is such, since its decorators hand the stories contexts and stores from those modules.
 */
export const FOR_ALL_FILES = 'spyswap.forAllFiles';

/**
 * How a module uses another. `bindings` and `namespace` are import statements, which load ahead of its body.
 * `import` and `require` load when the module asks, and differ in what they give for CommonJS and in a package's build.
 */
export type LinkKind = 'bindings' | 'namespace' | 'import' | 'require';

export type Link = [specifier: string, kind: LinkKind, target: ModuleRecord];

/** `export { imported as name } from` the link at that index. Without `imported` it is the whole namespace. */
export type Reexport = [name: string, link: number, imported?: string];

/** What the compile step knows of a module's exports and of how it runs. */
export interface ModuleShape {
  /** The exports that are its own variables, by the index under which its reader gives them. */
  names?: string[];
  reexports?: Reexport[];
  /** The links of its `export *` statements. */
  stars?: number[];
  commonjs?: boolean;
  /** It has a top-level `await`. */
  async?: boolean;
  /** By Node's rules it is an ES module, to which CommonJS's `default` is always the whole of `module.exports`. */
  nodeInterop?: boolean;
}

/** A compiled module, which each table evaluates for itself. */
export interface FactoryRecord extends ModuleShape {
  id: string;
  /** Pauses once, when its hoisted functions exist and before any statement has run. */
  factory(...surroundings: unknown[]): Iterator<void> | AsyncIterator<void>;
  /** A function, since records refer to each other in circles. Those of the import statements come first, in order. */
  links(): Link[];
  /** A package that the bundler cannot load lazily by itself. Only the shared table evaluates it. */
  shared?: boolean;
  /** Rollup's `syntheticNamedExports`: the export whose members are exports too. */
  synthetic?: string;
  /** The export that `require()` gives, where a plugin has made an ES module of CommonJS or JSON. */
  required?: string;
}

/** A module that the bundler or the platform evaluates, once. One that has no way to load is missing. */
export interface ForeignRecord {
  id: string;
  factory?: undefined;
  /** Gives what the link's kind asks for. */
  load?(): unknown;
  /** Gives a namespace, and is preferred wherever the importer can wait. */
  import?(): Promise<unknown>;
  /** Gives CommonJS exports, of which the table makes a namespace for an import. */
  require?(): unknown;
  nodeInterop?: boolean;
  /** It runs when the bundle starts, whatever is replaced. This says why, and what to change. */
  eager?: string;
}

export type ModuleRecord = FactoryRecord | ForeignRecord;

/** What importers get in place of a module. */
export interface StandInModule {
  exports(): unknown;
  namespace(): object;
  ready(): Promise<void> | undefined;
}

/** One set of instances: a private file's, or the one that all other files share. */
export interface ModuleTable {
  readonly isPrivate: boolean;
  /** The id of the first module that loaded the real one here. */
  loaderOf(id: string): string | undefined;
  /** `undefined` keeps the real module, in spite of a replacement for the run. */
  replace(id: string, standIn: StandInModule | undefined): void;
  replaceForRun(id: string, standIn: StandInModule): void;
  /** Forgets the instances, and returns the step that brings them back. */
  reset(): () => void;
}

/** The value of `BUNDLED_MODULE`, as far as the runtime uses it. */
export interface BundledModule {
  readonly id: string;
  readonly table: ModuleTable;
  makePrivate(): void;
  /** The file's own link for a specifier that it loads with `import()` or `require()`. */
  linkFor(specifier: string): Link | undefined;
  /** The module with this id, if the file can reach it by any chain of links. */
  reach(id: string): ModuleRecord | undefined;
  /** Returns a promise only if `mayWait`. */
  load(link: Link, mayWait: boolean, which?: 'real'): unknown;
}
