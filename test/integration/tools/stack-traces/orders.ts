import { LIMIT, describeLimit, load, refuse } from './limits';
import * as limits from './limits';

export const loadedAtStart = load();

export function order(size: number): void {
  if (size > LIMIT && describeLimit(LIMIT) !== '') throw new RangeError('thrown after reads');
}

export function cancel(): number {
  return LIMIT + limits.LIMIT + refuse('thrown by an import');
}

export function reload(): number {
  return LIMIT + limits.load();
}
