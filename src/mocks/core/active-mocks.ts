import { eachInSpiteOfErrors } from '../../scopes/scope';
import type { Layer, Target } from './layers';

/** A mock, as its spy and the clean-up see it. */
export interface PlacedMock extends Layer {
  readonly target: Target;
  readonly isActive: boolean;
  /** It was restored in this very test, and no module can have kept it. So a call comes from the test itself. */
  readonly isJustRestored: boolean;
  persistent: boolean;
  original(): unknown;
  restore(): void;
  end(): void;
}

/** The mocks that are in place, in the order in which they started. */
export const activeMocks = new Set<PlacedMock>();

/** `Spy.restoreAll`, or a part of it. */
export function restoreAll(matches: (mock: PlacedMock) => boolean = () => true): void {
  const mocks = [...activeMocks].filter((mock) => !mock.persistent && matches(mock));
  eachInSpiteOfErrors(mocks.reverse(), (mock) => mock.restore());
}
