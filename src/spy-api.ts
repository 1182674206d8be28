/* eslint-disable @typescript-eslint/no-explicit-any -- what the caller's types do not tell stays as loose as in spy4js */
import type { Automocked } from './automock-api';
import type { DeepPartial, DeepSpy } from './spy/deep-types';
import type { EndsWithBlock } from './spy/mock-method-types';
import type { ArgumentsOf, Loose, Spiable, SpiableKey, SpiableOf } from './spy/signatures';
import type { SpyInstance } from './spy/spy-instance';
import type { NoOthers, PartOf, Replaced, StandIn } from './spy/module-types';
import type { Matcher } from './values/expected';

export type { SpyInstance };

/** A spy for each of the keys, typed from the member that it replaces. */
export type Spies<Holder, Key extends keyof Holder> = { [Name in Key]-?: SpyInstance<SpiableOf<Holder[Name]>> };

/** A spy for each of the components, which is called with its props. */
export type ComponentSpies<Holder, Key extends keyof Holder> = {
  [Name in Key]-?: SpyInstance<(props: ArgumentsOf<SpiableOf<Holder[Name]>>[0]) => any>;
};

export type LooseSpies<Key extends PropertyKey> = { [Name in Key]: SpyInstance };

/** The options that `Spy.configure` and `Spy.setup` share. */
export interface SpyFlags {
  /** Whether an `equals` method of an actual value decides a comparison, in spies made from now on. Default: true. */
  useOwnEquals?: boolean;
  /** Whether facts must be stated in the order of the calls, across all spies. Default: false. */
  enforceOrder?: boolean;
  /** Whether component mocks declared from now on render a `<samp>` with their children. Default: false. */
  useGenericReactMocks?: boolean;
  /** Whether the calls of a mocked export inside its own module reach the mock too. Default: false. */
  internalCalls?: boolean;
  /** Runs after each test, in place of the default clean-up. */
  afterEachCb?: () => void;
}

export interface ConfigureOptions extends SpyFlags {
  /** Runs before each test, in place of `Spy.initMocks`. It is given the title of the suite. */
  beforeEach?: (scope: string) => void;
  /** Runs after each test, in place of `Spy.restoreAll` and `Spy.resetAll`. It is given the title of the suite. */
  afterEach?: (scope: string) => void;
}

export interface SetupOptions extends SpyFlags {
  /** Gets the hook that starts the mocks of objects: the runner's `beforeEach`, or a wrapper. Default: the global one. */
  beforeEach?: (hook: () => void) => unknown;
  /** Gets the hook that cleans up: the runner's `afterEach`, or a wrapper. Default: the global one. */
  afterEach?: (hook: () => void) => unknown;
  /** The runner's `expect`, to register the snapshot serialiser with. Default: the global one. */
  expect?: object;
  /** Selects the hints in error messages. */
  runner?: 'jest' | 'vitest' | 'other';
}

/** Makes spies, and puts them in the place of methods and exports. */
export interface Spy {
  /** Makes a function that records its calls. Messages call it `name`. */
  <Spied extends Spiable = Loose>(name?: string): SpyInstance<Spied>;
  /** The same as `Spy(name)`. */
  new <Spied extends Spiable = Loose>(name?: string): SpyInstance<Spied>;

  /** Makes an object that has a spy at any depth, made on first read. `initial` gives some members their values. */
  deep<Type = any>(initial?: DeepPartial<NoInference<Type>>): DeepSpy<Type>;
  /** The same, with a name at which messages start the path to each spy. */
  deep<Type = any>(name: string, initial?: DeepPartial<NoInference<Type>>): DeepSpy<Type>;
  /** Forgets the calls and behaviours of every spy in a deep spy. Other values stay. */
  resetDeep(deepSpy: object): void;

  /** Replaces a getter with a spy, own or inherited, at once and until the end of the test. */
  on<Holder, Key extends keyof Holder>(holder: Holder, key: Key, accessor: 'get'): SpyInstance<() => Holder[Key]>;
  /** Replaces a setter with a spy, own or inherited, at once and until the end of the test. */
  on<Holder, Key extends keyof Holder>(
    holder: Holder,
    key: Key,
    accessor: 'set',
  ): SpyInstance<(value: Holder[Key]) => void>;
  /** Replaces a method with a spy, at once and until the end of the test. The original is not called. */
  on<Holder, Key extends SpiableKey<Holder>>(holder: Holder, key: Key): SpyInstance<SpiableOf<Holder[Key]>>;
  /** The same, for a holder whose type is a type parameter. */
  on<Key extends PropertyKey>(holder: Record<NoInference<Key>, Spiable>, key: Key): SpyInstance;
  /** The same, for a key that is one of several, of which some hold a function. */
  on<Holder, Key extends keyof Holder>(
    holder: Holder,
    key: Key & ([Key & SpiableKey<Holder>] extends [never] ? never : unknown),
  ): SpyInstance;
  /** `Spy.on` for each of the keys. The spies come in the same order. */
  onMany<Holder, Keys extends SpiableKey<Holder>[]>(
    holder: Holder,
    ...keys: Keys
  ): { [Index in keyof Keys]: SpyInstance<SpiableOf<Holder[Keys[Index]]>> };
  /** Replaces methods with spies in each test of the enclosing suite or file. */
  mock<Holder, Key extends SpiableKey<Holder>>(holder: Holder, ...keys: Key[]): Spies<Holder, Key> & EndsWithBlock;
  /** The same, for a holder whose type is a type parameter. */
  mock<Key extends PropertyKey>(
    holder: Record<NoInference<Key>, Spiable>,
    ...keys: Key[]
  ): LooseSpies<Key> & EndsWithBlock;

  /** Replaces every function and class that the module exports with a spy. Write `import('./path')` in place. */
  mockModule<Module>(module: Promise<Module>): Spies<Module, SpiableKey<Module>> & EndsWithBlock;
  /** Replaces the named exports with spies, typed from the module. Write `import('./path')` in place. */
  mockModule<Module, Key extends SpiableKey<Module>>(
    module: Promise<Module>,
    ...names: Key[]
  ): Spies<Module, Key> & EndsWithBlock;
  /** Replaces every function and class that the module exports with a spy. */
  mockModule(specifier: string): LooseSpies<string> & EndsWithBlock;
  /** Replaces the named exports with spies. The other exports stay real. */
  mockModule<Key extends string>(specifier: string, ...names: Key[]): LooseSpies<Key> & EndsWithBlock;
  /** Replaces exports: a function becomes a spy that calls it, and any other value takes the export's place. */
  mockModule<Exports extends object>(
    specifier: string,
    exports: Exports,
  ): LooseSpies<SpiableKey<Exports>> & EndsWithBlock;
  // Last, because TypeScript explains only why the last overload failed, and this is the one with most to get wrong.
  /** Replaces exports: a function becomes a spy that calls it, and any other value takes the export's place. */
  mockModule<Module, Key extends keyof Module>(
    module: Promise<Module>,
    exports: { [Name in Key]: StandIn<Module[Name]> },
  ): Spies<Module, Key & SpiableKey<Module>> & EndsWithBlock;

  /** Replaces every function in the module's exports, at any depth, with a spy. Write `import('./path')` in place. */
  automockModule<Module>(module: Promise<Module>): { [Name in keyof Module]: Automocked<Module[Name]> } & EndsWithBlock;
  /** Replaces every function in the module's exports, at any depth, with a spy. Primitives stay. */
  automockModule(specifier: string): Record<string, any> & EndsWithBlock;

  /** Replaces the whole module with deep spies, for every module that this test file loads. The real one never runs. */
  replaceModule<Module>(module: Promise<Module>): DeepSpy<Module>;
  /** The same, for a module whose types are not known. It need not exist. */
  replaceModule<Module = any>(specifier: string): 0 extends 1 & Module ? any : DeepSpy<Module>;
  /** Replaces the whole module with what the factory returns. The real one runs only if the factory names a parameter. */
  replaceModule<Exports extends NonNullable<unknown>>(specifier: string, factory: (real: any) => Exports): Exports;
  /** The same, typed from the module, of which the factory may give a part. Write `import('./path')` in place. */
  replaceModule<Module, Exports extends PartOf<Module>>(
    module: Promise<Module>,
    factory: (real: Module) => Exports & NoOthers<Exports, Module>,
  ): Replaced<Module, Exports>;

  /** Records the calls of every exported function and class, which still run. Write `import('./path')` in place. */
  watchModule<Module>(module: Promise<Module>): Spies<Module, SpiableKey<Module>> & EndsWithBlock;
  /** Records the calls of the named exports, which still run. Write `import('./path')` in place. */
  watchModule<Module, Key extends SpiableKey<Module>>(
    module: Promise<Module>,
    ...names: Key[]
  ): Spies<Module, Key> & EndsWithBlock;
  /** Records the calls of every exported function and class, which still run. */
  watchModule(specifier: string): LooseSpies<string> & EndsWithBlock;
  /** Records the calls of the named exports, which still run. */
  watchModule<Key extends string>(specifier: string, ...names: Key[]): LooseSpies<Key> & EndsWithBlock;

  /** Replaces the named components with spies that render nothing and record their props. */
  mockReactComponents<Key extends string>(specifier: string, ...names: Key[]): LooseSpies<Key> & EndsWithBlock;
  /** The same, typed from the module: `import('./path')` written in place, or a namespace. */
  mockReactComponents<Module extends object, Key extends SpiableKey<Module>>(
    module: Promise<Module> | Module,
    ...names: Key[]
  ): ComponentSpies<Module, Key> & EndsWithBlock;

  /** Activates the mocks of the file, then those of the suite with this title. The hooks do so before each test. */
  initMocks(scope?: string): void;
  /** Puts back every original whose spy is not persistent. Calls and behaviours stay. */
  restoreAll(): void;
  /** Forgets the calls of every spy. Behaviours stay. */
  resetAll(): void;
  /** Changes the options for all spies. Those that are left out stay as they are. */
  configure(options: ConfigureOptions): void;
  /** Hands over the runner's hooks and `expect`, for a runner that has no globals. */
  setup(options?: SetupOptions): void;

  /** Matches anything, at any depth, even a missing argument or key. */
  readonly IGNORE: symbol;
  /** Matches a value unless `accepts` returns `false` for it, or throws. */
  COMPARE<Actual = any>(accepts: (actual: Actual) => unknown): Matcher<Actual>;
  /** Matches a function that returns `to` when it is called with `from`. An array is a list of arguments. */
  MAPPER(from: unknown, to: unknown): Matcher;
}

/** `NoInfer`, which TypeScript has only since 5.4. */
type NoInference<Type> = [Type][Type extends unknown ? 0 : never];
