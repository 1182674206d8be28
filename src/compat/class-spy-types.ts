/* eslint-disable @typescript-eslint/no-explicit-any -- the libraries that these types stand in for check no more */
import type { Observable, ReplaySubject } from 'rxjs';
import type { ControlsFor, Emitted, IfKind, IsAny, StreamControls } from '../auto-spies/control-types';
import type { ClassOf, ClassSpyConfiguration, FunctionSpy, MethodKeys } from '../auto-spies/spy-types';
import type { ValueConfig } from '../auto-spies/steps';
import type { Loose, ResultOf } from '../spy/signatures';

/** Whether the spy of a method knows its arguments and its result. */
export type Typing = 'typed' | 'untyped';

/** The untyped spy comes last: it takes what the other overloads refuse, and Jasmine's matchers read the last one. */
export type MethodSpy<Method extends Loose, Kind extends Typing> = Kind extends 'typed'
  ? FunctionSpy<Method>
  : Method & TypedControls<ControlsFor<ResultOf<Method>>> & FunctionSpy;

/** Even the untyped spies know what they emit, which gives a type to the parameters of callbacks in such a value. */
type TypedControls<Controls> = Controls & {
  and: Controls;
  calledWith(...args: any[]): Controls & ReturnType<FunctionSpy['calledWith']>;
  mustBeCalledWith(...args: any[]): Controls & ReturnType<FunctionSpy['calledWith']>;
};

type MemberSpy<Member, Kind extends Typing> =
  IsAny<Member> extends true
    ? Member
    : Member extends Loose
      ? MethodSpy<Member, Kind>
      : Member & IfKind<Member, Observable<unknown>, StreamControls<Emitted<Member>>>;

type AccessorSpies<T> = Record<'getters' | 'setters', { [Key in keyof T]-?: FunctionSpy }>;

export type ClassSpy<T, Kind extends Typing> = { [Key in keyof T]: MemberSpy<T[Key], Kind> } & T & {
    accessorSpies: AccessorSpies<T>;
  };

export interface Provider<T, Kind extends Typing> {
  provide: ClassOf<T>;
  useValue: ClassSpy<T, Kind>;
}

type NamesOrConfig<T> = readonly MethodKeys<T>[] | ClassSpyConfiguration<T>;

/** The functions of `spyswap/auto-spies` that get other types. */
export interface Factories<Kind extends Typing> {
  createSpyFromClass<T>(Class: ClassOf<T>, namesOrConfig?: NamesOrConfig<T>): ClassSpy<T, Kind>;
  provideAutoSpy<T>(Class: ClassOf<T>, namesOrConfig?: NamesOrConfig<T>): Provider<T, Kind>;
  createFunctionSpy<Method extends Loose = Loose>(name?: string): MethodSpy<Method, Kind>;
  createObservableWithValues<T>(steps: readonly ValueConfig<T>[]): Observable<T>;
  createObservableWithValues<T>(
    steps: readonly ValueConfig<T>[],
    config: { returnSubject: true },
  ): { values$: Observable<T>; subject: ReplaySubject<T> };
}
