import { CUT } from '../values/printer';
import { serialize } from '../values/serialize';
import { visibleCalls } from './order';
import { callsOf, type SpyState } from './state';

/** Once a listing has this many characters, it skips to the calls that matter most. */
const LISTING_LIMIT = 40_000;
const PASSED_NOTE = '!!! was called earlier (#enforceOrder)';

/** A line to show under a call. A function is run only if its call is listed. */
export type Note = string | (() => string) | undefined | null | false;

/** The spy's calls. `notes` align with the visible ones. */
export function showCalls(state: SpyState, notes: readonly Note[] = [], mostTelling?: number): string {
  const argumentLists = callsOf(state).map(({ args }) => args);
  return listCalls(state.name, argumentLists, notes, {
    passed: argumentLists.length - visibleCalls(state).length,
    mostTelling,
  });
}

interface ListingOptions {
  /** How many calls ordered mode has left behind. Notes and numbers start after them. */
  passed?: number;
  /** The call to show however long the listing is. By default, the first with a note. */
  mostTelling?: number;
}

/** A line for each call, with its note. */
export function listCalls(
  name: string,
  argumentLists: readonly unknown[],
  notes: readonly Note[] = [],
  { passed = 0, mostTelling = Math.max(0, notes.findIndex(Boolean)) }: ListingOptions = {},
): string {
  if (argumentLists.length === 0) return `${name} was never called!\n`;
  return listWithinLimit(argumentLists.length, passed + mostTelling, (index) => {
    const note = index < passed ? PASSED_NOTE : notes[index - passed];
    const line = `call ${index - passed}: ${serialize(argumentLists[index])}\n`;
    return note ? `${line}        ${typeof note === 'function' ? note() : note}\n` : line;
  });
}

/** Entries from the first up to the limit. Past it, only the one at `kept` and the last one are shown. */
export function listWithinLimit(count: number, kept: number, entryAt: (index: number) => string): string {
  let listing = '';
  let next = 0;
  while (next < count && listing.length < LISTING_LIMIT) listing += entryAt(next++);

  for (const index of [kept, count - 1]) {
    if (index < next || index >= count) continue;
    if (index > next) listing += `${CUT} ${countCalls(index - next)} not shown\n`;
    listing += entryAt(index);
    next = index + 1;
  }
  return listing;
}

export function countCalls(count: number): string {
  return count === 1 ? '1 call' : `${count} calls`;
}
