import type { HostHandles, ModuleRequest } from './module-contract';
import type { RunnerMockFacts, RunnerMockSteps } from './runner-mock-contract';

/**
 * What compiled code and the runtime agree on. This is the one file that both sides import, so it holds no logic.
 * Raise `CONTRACT` whenever code compiled before a change would no longer work with the runtime after it.
 */
export const CONTRACT = 1;

/** The `Symbol.for` key of the state object on `globalThis`. It never changes, so that a mismatch can be reported. */
export const STATE_KEY = 'spyswap.state';

/** The name under which a whole module is read: a namespace, or the result of `require()`. */
export const WHOLE_MODULE = '*';

/** The name under which the promise of an `import()` is read. */
export const PENDING_MODULE = 'import()';

/** Reads and writes the variable behind an export. */
export type ConstantAccess = [get: () => unknown, set: (value: unknown) => void];

/** The name under which a class or a function expression reads itself. */
export const INNER_NAME = 'inner()';

/** An exported function that its own module uses, with the setter of its variable. */
export type InternalAccess = [value: unknown, set: (value: unknown) => void];

/** Where the exports of a module come from. */
export interface ExportTable {
  /** The module makes their values. */
  own?: string[];
  /** Re-exports. */
  passed?: [name: string, specifier: string, imported: string][];
  /** New variables that hold an import. */
  aliases?: [name: string, specifier: string, imported: string][];
  /** Results that may be anything, each with the imports that went into it. */
  computed?: [name: string, ...imports: [specifier: string, imported: string][]][];
  /** The specifiers of `export *` and its like. */
  all?: string[];
  /** The specifiers in the file that are not relative. */
  packages?: string[];
  /** It may have exports that are not listed. */
  commonjs?: boolean;
}

/** The state's `read`. `holder` is the module that a copy was taken from. The last two are absent in older code. */
export type Read = (value: unknown, name: string, holder?: unknown, specifier?: string, file?: string) => unknown;

/** What a compiled file adds to the state's `modules` when it has loaded. */
export interface LoadedModule {
  contract: number;
  file?: string;
  /** The exports that may hold a primitive. */
  constants?: ConstantAccess[];
  /** The imports that it reads at its top level: names and values in turn. */
  early?: () => unknown[];
  internals?: InternalAccess[];
  /** An `ExportTable` as JSON, which costs the compiler one node, and is parsed only if a mock needs it. */
  exports?: string;
  /** It reads imports, so a mock can reach it. */
  importer?: boolean;
  /** It declares tests and exports nothing, so it is not code under test. */
  tests?: boolean;
  privateModules?: boolean;
}

/** What a file that uses `Spy` passes to the state's `beginFile`, ahead of its own statements. */
export interface FileFacts {
  contract: number;
  file?: string;
  /** The runner module that the file imports: a source of hooks. */
  runner?: unknown;
  /** React, where the file mocks components and shows that React is installed. */
  react?: unknown;
  /** It is a test file, even if it turns out to declare no test. */
  tests?: boolean;
  /** It has a top-level `await` of its own. */
  awaits?: boolean;
  /** It imports source files besides those that it mocks. */
  importsSource?: boolean;
  /** The options narrow the set of compiled files. */
  filtered?: boolean;
  /** It is to have its own copy of each compiled module. `all files` says that every test file of the run has. */
  privateModules?: 'this file' | 'all files';
  /** The option `runnerMocks` is on. */
  runnerMocks?: boolean;
  /** Its loader, where it has private modules, replaces one, or may serve a file that does. */
  host?: HostHandles;
  /** The names of the exports that its suites and tests mock, where it has private modules. */
  laterNames?: string[];
}

/** What `beginFile` returns: the methods that a compiled test file calls. */
export interface CompiledFile {
  /** A mocked module, from its namespace. `reload` imports it again after the runner has reset its modules. */
  imported(specifier: string, namespace: unknown, reload?: () => Promise<unknown>): unknown;
  /** A mocked module, from a function that requires it. */
  required(specifier: string, load: () => unknown): unknown;
  /** A mocked module, from a function that gives its namespace. */
  importedBy(specifier: string, load: () => unknown): unknown;
  /** Says how the host can find a mocked module, for the files that have a copy of their own. */
  locate(module: unknown, request: ModuleRequest): void;
  /** What `Spy.replaceModule` gets in place of its specifier. If the request awaits, that call gives a promise of `[result]`. */
  replacing(request: ModuleRequest, line: number): unknown;
  /** What takes the place of `jest` or `vi` in the calls that have to do with modules. */
  runnerMocks(facts: RunnerMockFacts): RunnerMockSteps;
  /** The namespace of one of the file's own modules, where the file can neither wait nor use `require()`. */
  load(request: ModuleRequest): unknown;
  /** Has the mocks of set-up files reach the file's own modules. Gives a promise if the file awaits. */
  followSetUp(awaits: boolean): unknown;
  /** Puts stand-ins in place for the exports that a suite or test will mock. Without names, for all. */
  expectMock(module: unknown, names: string[], areComponents: boolean): void;
  /** Gives a required module the shape of a namespace. `asNode` makes it the default export, whatever it says of itself. */
  interop(exports: unknown, asNode?: boolean): unknown;
  /** With `resume`, brackets an awaited import, during which other files may run. */
  pause(module: Promise<unknown>, mockedSpecifier?: string): Promise<unknown>;
  resume(namespace: unknown): unknown;
  /** Marks the target of `Spy.on` or `Spy.mock` as a module namespace, whatever the host has made of it. */
  namespace(namespace: unknown, specifier?: string): unknown;
  /** Marks such a target as one that may be a whole CommonJS module. */
  wholeModule(exports: unknown, specifier?: string): unknown;
  /** Notes a title that is no literal, for the `suite` call that follows. */
  title(title: unknown): unknown;
  suite(body: unknown, title?: string): unknown;
  test(body: unknown): unknown;
  concurrentTest(body: unknown): unknown;
  hook(body: unknown): unknown;
  afterEachHook(body: unknown): unknown;
  aroundEachHook(body: unknown): unknown;
  aroundAllHook(body: unknown): unknown;
  end(): void;
}
