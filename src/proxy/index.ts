import { learnDialects } from '../runners';

export { AssertionFactory, type Assert } from './assertions';
export type {
  ArgumentTransformer,
  Indexable,
  MethodNames,
  MethodParameters,
  MethodReturnType,
  PickOnlyMethods,
} from './method-types';
export { createSpy, Spy } from './proxy-spy';

learnDialects();
