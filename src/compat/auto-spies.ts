// `spyswap/auto-spies` with the types of jasmine-auto-spies up to 7 and jest-auto-spies up to 2, whose spies take and return anything.
import * as strict from '../auto-spies';
import type { Loose } from '../spy/signatures';
import type { ClassSpy, Factories, MethodSpy, Provider } from './class-spy-types';

export * from '../auto-spies';

export type Spy<T> = ClassSpy<T, 'untyped'>;
export type AngularValueProvider<T> = Provider<T, 'untyped'>;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- suites name their runner's type of spy there
export type AddSpyMethodsByReturnTypes<Method extends Loose, RunnerSpy = unknown> = MethodSpy<Method, 'untyped'>;

type Loosened = Factories<'untyped'>;

export const createSpyFromClass = strict.createSpyFromClass as Loosened['createSpyFromClass'];
export const provideAutoSpy = strict.provideAutoSpy as Loosened['provideAutoSpy'];
export const createFunctionSpy = strict.createFunctionSpy as Loosened['createFunctionSpy'];
export const createObservableWithValues = strict.createObservableWithValues as Loosened['createObservableWithValues'];
export const createSpyFunction: Loosened['createFunctionSpy'] = createFunctionSpy;
