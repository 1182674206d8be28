import { addedAnswer } from './additions';
import { finishCall, readCall, startCall } from './call-log';
import { noteInstance } from './fakes';
import type { Callable } from './replacement';
import { watchResult } from './settlements';
import { logOf, nextOrder, type SpyState } from './state';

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
    if (state.snapshotFromCall) state.snapshot = state.snapshotFromCall(...args);
    const first = state.overrule?.(readCall(log, entry)) ?? (state.behaviour.additions && addedAnswer(state, args));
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
