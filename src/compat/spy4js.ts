/* eslint-disable @typescript-eslint/no-unsafe-function-type -- suites written for spy4js pass fakes of that type */
import { Spy as strictSpy, type SpyInstance as StrictSpyInstance } from '../index';

export type * from '../index';

/** A spy that takes and returns anything, whatever it stands for. */
export type SpyInstance = StrictSpyInstance & AnyFakes;

interface AnyFakes {
  calls(...fakes: Function[]): this;
}

type Spies<Key extends PropertyKey> = { [Name in Key]: SpyInstance };

/** These come first, so they answer for every call that spy4js knows. The strict overloads answer for the rest. */
interface LooseCalls {
  (name?: string): SpyInstance;
  new (name?: string): SpyInstance;
  on<Holder, Key extends keyof Holder>(holder: Holder, key: Key): SpyInstance;
  onMany<Holder, Key extends keyof Holder>(holder: Holder, ...keys: Key[]): SpyInstance[];
  mock<Holder, Key extends keyof Holder>(holder: Holder, ...keys: Key[]): Spies<Key>;
  mockModule<Key extends string>(specifier: string, ...names: Key[]): Spies<Key>;
  mockReactComponents<Key extends string>(specifier: string, ...names: Key[]): Spies<Key>;
  mockReactComponents<Module, Key extends keyof Module>(module: Module, ...names: Key[]): Spies<Key>;
}

export type Spy = LooseCalls & typeof strictSpy;

/** The `Spy` of `spyswap`, with types as loose as those of spy4js. */
export const Spy = strictSpy as Spy;
