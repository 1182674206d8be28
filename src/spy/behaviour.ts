import { isError } from '../values/kinds';
import { serialize } from '../values/serialize';
import { runFake } from './fakes';
import type { Callable } from './replacement';
import { rejectedPromise, resolvedPromise } from './settlements';
import type { Answer, Behaviour, SpyState } from './state';

export type { Answer, Behaviour };

export function answering(answers: readonly Answer[]): Behaviour {
  return { answers, transparentAfter: Infinity };
}

export const NO_BEHAVIOUR: Behaviour = answering([]);
export const TRANSPARENT: Behaviour = { answers: [], transparentAfter: 0 };

/** Starts the behaviour from its beginning. */
export function setBehaviour(state: SpyState, behaviour: Behaviour): void {
  state.behaviour = behaviour;
  state.position = 0;
  state.answersLeft = behaviour.transparentAfter;
}

/** As `setBehaviour`, on behalf of the user. */
export function changeBehaviour(state: SpyState, behaviour: Behaviour): void {
  setBehaviour(state, behaviour);
  announceChange(state);
}

export function resetBehaviour(state: SpyState): void {
  changeBehaviour(state, NO_BEHAVIOUR);
}

function announceChange(state: SpyState): void {
  state.replacement?.behaviourChanged?.();
  state.onBehaviourChange?.();
}

/** Lets the current behaviour carry on from where it is, for `count` more calls at most. */
export function turnTransparentAfter(state: SpyState, count: number): void {
  const { answers, transparentAfter } = state.behaviour;
  state.behaviour = { answers, transparentAfter: Math.min(count, transparentAfter) };
  state.answersLeft = Math.min(count, state.answersLeft);
  announceChange(state);
}

export function callsBehaviour(fakes: readonly Callable[]): Behaviour {
  return answering(fakes.map((fake) => (receiver, args, newTarget) => runFake(fake, receiver, args, newTarget)));
}

export function returnsBehaviour(values: readonly unknown[]): Behaviour {
  return answering(values.map((value) => () => value));
}

export function resolvesBehaviour(values: readonly unknown[]): Behaviour {
  return returnsBehaviour(atLeastOne(values).map(resolvedPromise));
}

export function rejectsBehaviour(reasons: readonly unknown[], spyName: string): Behaviour {
  return answering(atLeastOne(reasons).map((reason) => () => rejectedPromise(toError(reason, spyName))));
}

export function throwsBehaviour(reason: unknown, spyName: string): Behaviour {
  return answering([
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
