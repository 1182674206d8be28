import { sharedState } from '../shared-state';
import { settings } from './settings';
import { type Call, callsOf, type SpyState } from './state';

const cursor = sharedState('cursor', () => ({ order: 0 }));

/** The calls that a fact may see: in ordered mode, those after the one that a fact last accounted for. */
export function visibleCalls(state: SpyState): readonly Call[] {
  const calls = callsOf(state);
  if (!settings.enforceOrder) return calls;
  const first = calls.findIndex(({ order }) => order > cursor.order);
  return first < 0 ? [] : calls.slice(first);
}

export function moveCursorTo(call: Call | undefined): void {
  if (call) cursor.order = call.order;
}

/** Runs a fact that sees every call, and accounts for none. */
export function outOfOrder<Result>(work: () => Result): Result {
  const [{ enforceOrder }, { order }] = [settings, cursor];
  settings.enforceOrder = false;
  try {
    return work();
  } finally {
    settings.enforceOrder = enforceOrder;
    cursor.order = order;
  }
}
