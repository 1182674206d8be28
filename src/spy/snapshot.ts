import { deepSpyText } from '../values/spy-brand';
import { isSpy, stateOf } from './state';

/** For `expect.addSnapshotSerializer` of Jest and Vitest. */
export const snapshotSerializer = {
  test: (value: unknown): boolean => isSpy(value) || deepSpyText(value) !== undefined,
  serialize: (spy: unknown): string => deepSpyText(spy) ?? String(stateOf(spy as object).snapshot),
};
