import type { Outcome } from '../values/comparison';
import { findDifference } from '../values/difference';
import * as messages from './messages';
import { moveCursorTo, visibleCalls } from './order';
import { latestCall } from './queries';
import { type Call, type SpyState, stateOf } from './state';

export function wasCalled(state: SpyState, [count]: unknown[]): void {
  if (count !== undefined) return hasCallCount(state, checkedCount(state, 'wasCalled', count));
  const [first] = visibleCalls(state);
  if (!first) throw messages.neverCalled(state);
  moveCursorTo(first);
}

export function wasNotCalled(state: SpyState): void {
  hasCallCount(state, 0);
}

export function wasCalledWith(state: SpyState, args: unknown[]): void {
  const calls = visibleCalls(state);
  const { match, outcomes } = searchCalls(state, calls, args);
  if (match) return moveCursorTo(match);
  messages.rethrowFrom(outcomes);
  throw messages.noMatchingCall(state, calls, args, outcomes);
}

export function wasNotCalledWith(state: SpyState, args: unknown[]): void {
  const { match, outcomes } = searchCalls(state, visibleCalls(state), args);
  if (match) throw messages.unwantedCall(state, args, outcomes);
  assertNotHidden(state, (calls) => searchCalls(state, calls, args).match !== undefined);
}

export function hasCallHistory(state: SpyState, entries: unknown[]): void {
  const calls = visibleCalls(state);
  const history = historyFrom(entries, calls.length);
  if (history.length !== calls.length) throw messages.wrongHistory(state, calls, history, []);
  if (history.length === 0) throw messages.emptyHistory(state);

  const outcomes = calls.map((call, index) => compareCall(state, call, history[index] as unknown[]));
  if (!outcomes.some(Boolean)) return moveCursorTo(calls[calls.length - 1]);
  messages.rethrowFrom(outcomes);
  throw messages.wrongHistory(state, calls, history, outcomes);
}

export function hasProps(state: SpyState, [expected]: unknown[]): void {
  const [actual] = latestCall(state).args;
  const difference = compare(state, actual, expected);
  if (!difference) return;
  messages.rethrowFrom([difference]);
  throw messages.wrongProps(state, actual, expected, difference);
}

export function checkedCount(state: SpyState, member: string, count: unknown): number {
  if (typeof count === 'number' && Number.isInteger(count) && count >= 0) return count;
  throw messages.wrongArgument(state, member, 'a number of calls (0, 1, 2 and so on)', count);
}

function hasCallCount(state: SpyState, count: number): void {
  const calls = visibleCalls(state);
  if (calls.length !== count) throw messages.wrongCount(state, calls.length, count);
  if (count === 0) assertNotHidden(state, (missed) => missed.length > 0);
  moveCursorTo(calls[count - 1]);
}

/** A spy that a second mock of the same scope hides gets no calls, which is no proof that there were none. */
function assertNotHidden(state: SpyState, isUnwanted: (calls: readonly Call[]) => boolean): void {
  for (const { spy } of state.replacement?.hiddenBy?.() ?? []) {
    if (isUnwanted(visibleCalls(stateOf(spy)))) throw messages.callsWentElsewhere(state, stateOf(spy));
  }
}

function compare({ useOwnEquals }: SpyState, actual: unknown, expected: unknown): Outcome {
  return findDifference(actual, expected, { useOwnEquals });
}

/** Arguments that the call's record leaves out count only for a fact that names them. */
function compareCall(state: SpyState, { args, allArgs = args }: Call, expected: unknown[]): Outcome {
  return compare(state, expected.length > args.length ? allArgs : args, expected);
}

/** Tries the calls oldest first, up to the first match. */
function searchCalls(state: SpyState, calls: readonly Call[], args: unknown[]): { match?: Call; outcomes: Outcome[] } {
  const outcomes: Outcome[] = [];
  // A copy, because comparing runs code of the user, which may call the spy.
  for (const call of [...calls]) {
    const outcome = compareCall(state, call, args);
    outcomes.push(outcome);
    if (!outcome) return { match: call, outcomes };
  }
  return { outcomes };
}

function historyFrom(entries: unknown[], callCount: number): unknown[][] {
  const [sole] = entries;
  // spy4js 1.4 to 1.6 took the whole history as one array.
  const isWholeHistory = entries.length === 1 && isList(sole) && callCount > 1 && sole.length === callCount;
  if (isWholeHistory && sole.every(isList)) return sole;
  return entries.map((entry) => (isList(entry) ? [...entry] : [entry]));
}

function isList(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    // A revoked proxy.
    return false;
  }
}

export const facts = { wasCalled, wasNotCalled, wasCalledWith, wasNotCalledWith, hasCallHistory, hasProps };
