import type { ModuleRequest } from './module-contract';

/** The part of the contract that the option `runnerMocks` adds. Like `contract.ts`, it holds no logic. */

/** The runner whose calls they are, by the name of its object. */
export type Dialect = 'jest' | 'vi';

/** The ways to get a module: whatever importers get, the real one, its mock, or a new automock. */
export type LoadMethod = 'require' | 'requireActual' | 'requireMock' | 'createMockFromModule';

export type Load = [method: LoadMethod, specifier: string];

/** A file in a `__mocks__` folder, which need not exist. With `real`, it counts only if that is the mocked module. */
export interface MockFile {
  mock: ModuleRequest;
  real?: ModuleRequest;
}

export interface NamedModule {
  request: ModuleRequest;
  mockFiles?: MockFile[];
  /** What its factories load synchronously, where the host cannot. */
  needs?: Load[];
  /** It is mocked without a call, as Jest does with a package that has a file in `__mocks__`. */
  implicit?: boolean;
}

export interface RunnerMockFacts {
  dialect: Dialect;
  /** The runner's object, if there is one. */
  runner(): unknown;
  modules: NamedModule[];
  /** The host loads modules only asynchronously, so the file waits ahead of each call that cannot. */
  preloads?: boolean;
}

/** What the compile step calls besides the runner's own methods, which keep their names. */
export interface RunnerMockSteps {
  /** Finds the modules that the file names, and mocks the implicit ones. */
  start(): unknown;
  /** Resolves when the host has taken all mocks. `loadsReal` also loads the real modules that they are made from. */
  settle(loadsReal: boolean): Promise<unknown>;
  /** Loads now what a later call will ask for. A failure is kept for that call. */
  preload(loads: Load[]): Promise<unknown>;
  /** Gives a list of one, since a module may have a `then`. */
  loadLater(...load: Load): Promise<[unknown]>;
  first(list: unknown[] | undefined): unknown;
  /** An `import()` that follows a call which the host may not have taken yet. */
  afterMocks(load: () => unknown): Promise<unknown>;
  /** An awaited load in a factory that has been made synchronous. */
  importNow(...load: Load): unknown;
  /** Takes the calls ahead of one in a chain. */
  after(earlier: unknown): unknown;
}
