import { isSpy, stateOf } from './state';

/** For `expect.addSnapshotSerializer` of Jest and Vitest. */
export const snapshotSerializer = {
  test: isSpy,
  serialize: (spy: unknown): string => String(stateOf(spy as object).snapshot),
};
