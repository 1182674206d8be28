import { eachInSpiteOfErrors } from '../lifecycle/scope';
import type { Mock } from './mock';

/** The mocks that are in place, in the order in which they started. */
export const activeMocks = new Set<Mock>();

/** `Spy.restoreAll`, or a part of it. */
export function restoreAll(matches: (mock: Mock) => boolean = () => true): void {
  const mocks = [...activeMocks].filter((mock) => !mock.persistent && matches(mock));
  eachInSpiteOfErrors(mocks.reverse(), (mock) => mock.restore());
}
