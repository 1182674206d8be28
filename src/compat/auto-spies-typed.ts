// `spyswap/auto-spies` with the types of jasmine-auto-spies 8 and jest-auto-spies 3: typed methods, and untyped accessors.
import * as strict from '../auto-spies';
import type { Loose } from '../spy/signatures';
import type { ClassSpy, Factories, MethodSpy, Provider } from './class-spy-types';

export * from '../auto-spies';

export type Spy<T> = ClassSpy<T, 'typed'>;
export type AngularValueProvider<T> = Provider<T, 'typed'>;
export type AddSpyMethodsByReturnTypes<Method extends Loose> = MethodSpy<Method, 'typed'>;

type Loosened = Factories<'typed'>;

export const createSpyFromClass = strict.createSpyFromClass as Loosened['createSpyFromClass'];
export const provideAutoSpy = strict.provideAutoSpy as Loosened['provideAutoSpy'];
export const createFunctionSpy = strict.createFunctionSpy as Loosened['createFunctionSpy'];
export const createObservableWithValues = strict.createObservableWithValues as Loosened['createObservableWithValues'];
export const createSpyFunction: Loosened['createFunctionSpy'] = createFunctionSpy;
