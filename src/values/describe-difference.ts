import type { Difference, Mismatch } from './comparison';
import { CUT, VALUE_LIMIT } from './printer';
import { serialize } from './serialize';

/** From this many equal keys in a row, a path counts them. */
const LONG_RUN = 100;
/** How much of two overlong strings is shown, before and after the place where they part. */
const EXCERPT = 40;

/** `--> 1 / size / different number [3 != 4]`, or the bare reason if the values differ at the root. */
export function describeDifference(difference: Difference): string {
  const keys: string[] = [];
  let rest = difference;
  for (; 'inner' in rest; rest = rest.inner) keys.push(typeof rest.key === 'string' ? rest.key : serialize(rest.key));

  const reason = keepEnds(typeof rest.reason === 'string' ? rest.reason : rest.reason());
  if (keys.length === 0) return reason;
  return `--> ${keepEnds(countLongRuns(keys).join(' / '))} / ${reason}${describeLeaves(rest)}`;
}

function describeLeaves({ leaves }: Mismatch): string {
  if (!leaves) return '';
  const [actual, expected] = leaves;
  if (typeof actual !== 'string' || typeof expected !== 'string' || fits(actual, expected)) {
    return ` [${serialize(actual)} != ${serialize(expected)}]`;
  }
  let index = 0;
  while (index < actual.length && actual[index] === expected[index]) index++;
  return ` at index ${index} [${excerpt(actual, index)} != ${excerpt(expected, index)}]`;
}

function fits(...texts: string[]): boolean {
  return texts.every((text) => `''`.length + text.length <= VALUE_LIMIT);
}

function excerpt(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - EXCERPT), index + EXCERPT];
  return (start > 0 ? CUT : '') + serialize(text.slice(start, end)) + (end < text.length ? CUT : '');
}

function countLongRuns(keys: string[]): string[] {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < keys.length; start = end) {
    while (end < keys.length && keys[end] === keys[start]) end++;
    if (end - start >= LONG_RUN) parts.push(`${keys[start]} (${end - start} times)`);
    else parts.push(...keys.slice(start, end));
  }
  return parts;
}

function keepEnds(text: string): string {
  return text.length <= VALUE_LIMIT ? text : text.slice(0, VALUE_LIMIT / 2) + CUT + text.slice(-VALUE_LIMIT / 2);
}
