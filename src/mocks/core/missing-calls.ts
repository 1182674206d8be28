import type { PlacedMock } from './active-mocks';
import { topOf } from './layers';

/** Sentences for a fact that fails for want of calls. */
export function explainMissingCalls(mock: PlacedMock): string[] {
  const { target } = mock;
  if (!mock.isActive) {
    const reason = `The mock of ${target.label} is not in place: it was restored, or its scope is over.`;
    return target.needsStandIn ? [reason] : [];
  }
  if (topOf(target.layers()) === mock) return target.bypasses?.() ?? [];
  return [`A later or inner mock of ${target.label} is in force, and gets the calls.`];
}
