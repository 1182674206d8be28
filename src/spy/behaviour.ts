import { isError } from '../values/kinds';
import { callUser } from '../values/own-work';
import { serialize } from '../values/serialize';
import { runFake } from './fakes';
import type { Callable } from './replacement';
import { rejectedPromise, resolvedPromise } from './settlements';
import type { Additions, Answer, Behaviour, SpyState } from './state';

export type { Answer, Behaviour };

/** An answer that may run code of the user in ways that the core does not see. */
export function usersAnswer(answer: Answer): Answer {
  return (...call) => callUser(answer, undefined, call);
}

export function answering(answers: readonly Answer[]): Behaviour {
  return ownAnswers(answers.map(usersAnswer));
}

export function ownAnswers(answers: readonly Answer[]): Behaviour {
  return { answers, transparentAfter: Infinity };
}

export const NO_BEHAVIOUR: Behaviour = ownAnswers([]);
export const TRANSPARENT: Behaviour = { answers: [], transparentAfter: 0 };

/** Starts the behaviour from its beginning. */
export function setBehaviour(state: SpyState, behaviour: Behaviour): void {
  const { additions } = behaviour;
  startAnswers(state, behaviour);
  state.queuePosition = additions?.queue?.start ?? 0;
  state.name = additions?.name ?? state.givenName;
  state.restarts++;
  if (additions?.cases) for (const each of additions.cases) setBehaviour(each.state, each.behaviour);
}

function startAnswers(state: SpyState, behaviour: Behaviour): void {
  state.behaviour = behaviour;
  state.position = 0;
  state.answersLeft = behaviour.transparentAfter;
}

/** Gives the spy new default answers, on behalf of the user. */
export function changeBehaviour(state: SpyState, behaviour: Behaviour): void {
  const additions = additionsLeft(state);
  startAnswers(state, additions ? { ...behaviour, additions } : behaviour);
  announceChange(state);
}

/** Changes what the spy does besides its default answers, which carry on from where they are. */
export function changeAdditions(state: SpyState, changes: Additions): void {
  const additions = { ...additionsLeft(state), ...changes };
  state.behaviour = { ...state.behaviour, additions };
  state.queuePosition = additions.queue?.start ?? 0;
  state.name = additions.name ?? state.givenName;
  announceChange(state);
}

/** Without what the queue has played, which a behaviour that is saved now must not bring back. */
export function additionsLeft({ behaviour: { additions }, queuePosition }: SpyState): Additions | undefined {
  return additions?.queue ? { ...additions, queue: { ...additions.queue, start: queuePosition } } : additions;
}

export function resetBehaviour(state: SpyState): void {
  setBehaviour(state, NO_BEHAVIOUR);
  announceChange(state);
}

/** Lets the current behaviour carry on from where it is, for `count` more calls at most. */
export function turnTransparentAfter(state: SpyState, count: number): void {
  const { answers, transparentAfter } = state.behaviour;
  state.behaviour = { answers, transparentAfter: Math.min(count, transparentAfter), additions: additionsLeft(state) };
  state.answersLeft = Math.min(count, state.answersLeft);
  announceChange(state);
}

export function announceChange(state: SpyState): void {
  state.replacement?.behaviourChanged?.();
  state.onBehaviourChange?.();
}

export function answerBy(fake: Callable): Answer {
  // Unlike an arrow, a bound function takes no frame of a stack trace.
  return runFake.bind(undefined, fake);
}

export function callsBehaviour(fakes: readonly Callable[]): Behaviour {
  return { answers: fakes.map(answerBy), transparentAfter: Infinity, fake: fakes.length === 1 ? fakes[0] : undefined };
}

export function returnsBehaviour(values: readonly unknown[]): Behaviour {
  return ownAnswers(values.map((value) => () => value));
}

export function resolvesBehaviour(values: readonly unknown[]): Behaviour {
  return returnsBehaviour(atLeastOne(values).map(resolvedPromise));
}

export function rejectsBehaviour(reasons: readonly unknown[], spyName: string): Behaviour {
  return ownAnswers(atLeastOne(reasons).map((reason) => () => rejectedPromise(toError(reason, spyName))));
}

export function throwsBehaviour(reason: unknown, spyName: string): Behaviour {
  return ownAnswers([
    () => {
      throw toError(reason, spyName);
    },
  ]);
}

function atLeastOne(values: readonly unknown[]): readonly unknown[] {
  return values.length > 0 ? values : [undefined];
}

function toError(reason: unknown, spyName: string): Error {
  if (isError(reason)) return reason;
  if (!reason) return new Error(`${spyName} was requested to throw`);
  try {
    return new Error(String(reason));
  } catch {
    return new Error(serialize(reason));
  }
}
