import { peek } from './kinds';

/** Matches anything, at any depth, even a missing argument or key. */
export const IGNORE: unique symbol = Symbol.for('__Spy_IGNORE__');

export const MARKER_RULE: unique symbol = Symbol.for('spyswap.marker');

export type MarkerRule =
  | { kind: 'COMPARE'; accepts: (actual: unknown) => unknown }
  | { kind: 'MAPPER'; args: readonly unknown[]; result: unknown };

/** The rule of a `COMPARE` or `MAPPER` marker, from whichever copy of the package. */
export function markerRuleOf(value: unknown): MarkerRule | undefined {
  const rule = peek(value, MARKER_RULE);
  // A catch-all proxy answers every key, so the answer is checked too.
  const kind = peek(rule, 'kind');
  return kind === 'COMPARE' || kind === 'MAPPER' ? (rule as MarkerRule) : undefined;
}
