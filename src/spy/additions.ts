import { additionsLeft, changeAdditions } from './behaviour';
import type { Answer, SpyState } from './state';

/** Adds an answer for one call. With none, that call gets the default. */
export function enqueue(state: SpyState, answer: Answer | undefined): void {
  const { entries = [], start = 0, end = 0 } = additionsLeft(state)?.queue ?? {};
  // Past its end, the entries are those of another queue, such as one of an earlier test.
  const canShare = start < end && entries.length === end;
  const own = canShare ? entries : entries.slice(start, end);
  own.push(answer);
  changeAdditions(state, { queue: { entries: own, start: canShare ? start : 0, end: own.length } });
}

function hasQueued({ behaviour, queuePosition }: SpyState): boolean {
  return queuePosition < (behaviour.additions?.queue?.end ?? 0);
}

export function hasDefault({ behaviour }: SpyState): boolean {
  return behaviour.answers.length > 0 || behaviour.transparentAfter !== Infinity;
}

/** The answer that comes before the default: the queue's, then a case's. Among cases it is Jest's order. */
export function addedAnswer(state: SpyState, args: unknown[]): Answer | undefined {
  const { queue, cases } = state.behaviour.additions ?? {};
  const queued = hasQueued(state) ? queue?.entries[state.queuePosition++] : undefined;
  if (queued || !cases) return queued;

  const matching = cases.filter((each) => each.matches(args)).map((each) => each.state);
  const spy = (matching.find(hasQueued) ?? matching.reverse().find(hasDefault))?.spy;
  if (!spy) return undefined;
  return (receiver, _, newTarget) =>
    newTarget ? Reflect.construct(spy, args, newTarget) : Reflect.apply(spy, receiver, args);
}
