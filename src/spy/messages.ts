import { type Difference, mismatchOf, type Outcome } from '../values/comparison';
import { describeDifference } from '../values/describe-difference';
import { failure } from '../values/failure';
import { serialize } from '../values/serialize';
import { countCalls, listCalls, listWithinLimit, type Note, showCalls } from './call-listing';
import { callsOf, type Call, loadingCallsOf, type SpyState } from './state';

function notesFor(outcomes: readonly Outcome[]): Note[] {
  return outcomes.map((outcome) => outcome && (() => describeDifference(outcome)));
}

/** If a function of the user threw while comparing, its own error says best what is wrong. */
export function rethrowFrom(outcomes: readonly Outcome[]): void {
  for (const outcome of outcomes) {
    const thrown = outcome && mismatchOf(outcome).thrown;
    if (thrown) throw thrown.error;
  }
}

function actualCalls(state: SpyState, notes?: readonly Note[], mostTelling?: number): string {
  return `\n\nActually there were:\n\n${showCalls(state, notes, mostTelling)}`;
}

function whyMissing(state: SpyState, callsAreMissing: boolean): string {
  const sentences = (callsAreMissing && state.replacement?.explainMissingCalls?.()) || [];
  return (callsAreMissing ? callsWhileLoading(state) : '') + sentences.map((sentence) => `\n${sentence}\n`).join('');
}

function callsWhileLoading(state: SpyState): string {
  const calls = loadingCallsOf(state);
  if (calls.length === 0 || calls[0] === callsOf(state)[0]) return '';
  const listing = listCalls(
    state.name,
    calls.map(({ args }) => args),
  );
  return `\nIt also had ${countCalls(calls.length)} before the first test. Facts about those start with whileLoading():\n\n${listing}`;
}

export function neverCalled(state: SpyState): Error {
  const problem =
    callsOf(state).length === 0
      ? 'but it was never called'
      : 'but it has only calls earlier than the one that was checked last (enforceOrder)';
  return failure(`${state.name} was expected to be called, ${problem}.${actualCalls(state)}${whyMissing(state, true)}`);
}

export function wrongCount(state: SpyState, actual: number, expected: number): Error {
  return failure(countProblem(state, actual, expected) + actualCalls(state) + whyMissing(state, actual < expected), {
    actual,
    expected,
  });
}

function countProblem({ name }: SpyState, actual: number, expected: number): string {
  return `${name} was expected to have ${countCalls(expected)}, but it had ${countCalls(actual)}.`;
}

export function noMatchingCall(state: SpyState, calls: readonly Call[], args: unknown[], outcomes: Outcome[]): Error {
  const [only, ...others] = calls;
  return failure(
    `${state.name} was considered to be called with the following arguments:\n\n    --> ${serialize(args)}` +
      actualCalls(state, notesFor(outcomes)) +
      (only ? callsWhileLoading(state) : whyMissing(state, true)),
    only && others.length === 0 ? { actual: [...only.args], expected: args } : undefined,
  );
}

export function unwantedCall(state: SpyState, args: unknown[], outcomes: Outcome[]): Error {
  // The search stopped at the match.
  const match = outcomes.length - 1;
  return failure(
    `${state.name} was expected not to be called with the following arguments:\n\n    --> ${serialize(args)}` +
      actualCalls(state, notesFor(outcomes), match),
  );
}

export function callsWentElsewhere(state: SpyState, other: SpyState): Error {
  return failure(
    `${state.name} is hidden by a later mock of the same member in the same scope, and that one was called. Remove ` +
      `one of the two mocks, or state the fact on the later one.${actualCalls(other)}`,
  );
}

export function wrongHistory(state: SpyState, calls: readonly Call[], history: unknown[], outcomes: Outcome[]): Error {
  const problem =
    calls.length === history.length
      ? `${state.name} had other calls than expected.`
      : countProblem(state, calls.length, history.length);
  const firstDifferent = outcomes.findIndex(Boolean);
  const entries = listWithinLimit(history.length, firstDifferent, (at) => `call ${at}: ${serialize(history[at])}\n`);
  return failure(
    problem +
      (entries && `\n\nThe expected history is:\n\n${entries.slice(0, -1)}`) +
      actualCalls(state, notesFor(outcomes)) +
      whyMissing(state, calls.length < history.length),
    { actual: calls.map(({ args }) => [...args]), expected: history },
  );
}

export function emptyHistory(state: SpyState): Error {
  return failure(
    `hasCallHistory() needs at least one call. To check that ${state.name} had none, use wasNotCalled() instead.` +
      actualCalls(state),
  );
}

export function wrongProps(state: SpyState, actual: unknown, expected: unknown, difference: Difference): Error {
  return failure(
    `${state.name} was expected to have the props:\n\n    --> ${serialize(expected)}\n\n` +
      `Its current props are:\n\n    --> ${serialize(actual)}\n\n` +
      `The difference is:\n\n    ${describeDifference(difference)}${actualCalls(state)}`,
    { actual, expected },
  );
}

export function noSuchCall(state: SpyState, callNumber: unknown): Error {
  return failure(
    `${state.name} has no call number ${serialize(callNumber)}: it had ${countCalls(callsOf(state).length)}, ` +
      `and the first has the number 0.${actualCalls(state)}`,
  );
}

/** For an argument that a member of the spy cannot work with. */
export function wrongArgument(state: SpyState, member: string, wanted: string, given: unknown): Error {
  return failure(
    `${member}() of ${state.name} takes ${wanted}, but was given ${serialize(given)}.`,
    undefined,
    TypeError,
  );
}
