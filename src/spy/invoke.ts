import { callUser } from '../values/own-work';
import { addedAnswer } from './additions';
import { usersAnswer } from './behaviour';
import { finishCall, readCall, startCall } from './call-log';
import { noteInstance } from './fakes';
import type { Callable } from './replacement';
import { watchResult } from './settlements';
import { type Answer, logOf, nextOrder, type SpyState } from './state';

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
    const next = first ?? nextAnswer(state, newTarget);
    result = next?.(receiver, args, newTarget, state);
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
  return nextAnswer(state, newTarget)?.(receiver, args, newTarget, state);
}

/** It is returned, and not run, to keep this function out of stack traces. */
function nextAnswer(state: SpyState, newTarget: Callable | undefined): Answer | undefined {
  if (state.answersLeft === 0) {
    const original = state.replacement?.callOriginal.bind(state.replacement);
    return newTarget ? (receiver, args) => noteInstance(receiver, original?.(receiver, args, newTarget)) : original;
  }
  state.answersLeft--;
  const { answers } = state.behaviour;
  const next = answers[state.position];
  if (state.position < answers.length - 1) state.position++;
  return next;
}
