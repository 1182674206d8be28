import { callBuiltIn, callUser, ownWork } from '../values/own-work';
import { addedAnswer } from './additions';
import { usersAnswer } from './behaviour';
import { finishCall, readCall, startCall } from './call-log';
import { noteInstance } from './fakes';
import type { Callable } from './replacement';
import { watchResult } from './settlements';
import { logOf, nextOrder, type SpyState } from './state';

/** What a call of the spy does, or of a function that stands in for it. */
export function receiveCall(
  state: SpyState,
  receiver: unknown,
  args: unknown[],
  newTarget: Callable | undefined,
): unknown {
  const wasOwn = ownWork.isRunning;
  const { builtIn, replacement } = state;
  if (wasOwn && builtIn) return callBuiltIn(builtIn, receiver, args, newTarget === state.spy ? builtIn : newTarget);
  ownWork.isRunning = true;
  try {
    return replacement?.intercept
      ? replacement.intercept(receiver, args, newTarget)
      : recordAndAnswer(state, receiver, args, newTarget);
  } finally {
    ownWork.isRunning = wasOwn;
  }
}

/** Records a call, then runs the spy's behaviour. `allArgs` is for a call of which `args` is only the start. */
export function recordAndAnswer(
  state: SpyState,
  receiver: unknown,
  args: unknown[],
  newTarget: Callable | undefined,
  allArgs?: unknown[],
): unknown {
  const log = logOf(state);
  const entry = startCall(log, receiver, args, nextOrder());
  if (allArgs) readCall(log, entry).allArgs = allArgs;
  let result: unknown;
  try {
    if (state.snapshotFromCall) state.snapshot = callUser(state.snapshotFromCall, undefined, args) as string;
    const overruling = state.overrule?.(readCall(log, entry));
    const first = overruling ? usersAnswer(overruling) : state.behaviour.additions && addedAnswer(state, args);
    result = first ? first(receiver, args, newTarget, state) : answer(state, receiver, args, newTarget);
  } catch (error) {
    finishCall(log, entry, 'throw', error);
    throw error;
  }
  finishCall(log, entry, 'return', result);
  if (typeof result === 'object' && result !== null) watchResult(result);
  return result;
}

/** Runs the next of the spy's default answers. */
export function answer(state: SpyState, receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
  if (state.answersLeft === 0) {
    const result = state.replacement?.callOriginal(receiver, args, newTarget);
    return newTarget ? noteInstance(receiver, result) : result;
  }
  state.answersLeft--;
  const { answers } = state.behaviour;
  const next = answers[state.position];
  if (state.position < answers.length - 1) state.position++;
  return next?.(receiver, args, newTarget, state);
}
