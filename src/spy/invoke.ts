import type { Callable } from './replacement';
import { watchResult } from './settlements';
import { recordCall, type SpyState } from './state';

/** Records a call, then runs the spy's behaviour. The record keeps `args` itself. */
export function recordAndAnswer(
  state: SpyState,
  receiver: unknown,
  args: unknown[],
  newTarget: Callable | undefined,
): unknown {
  const call = recordCall(state, receiver, args);
  let result: unknown;
  try {
    if (state.snapshotFromCall) state.snapshot = state.snapshotFromCall(...args);
    const overruling = state.overrule?.(call);
    result = overruling ? overruling(receiver, args, newTarget, state) : answer(state, receiver, args, newTarget);
  } catch (error) {
    call.outcome = 'throw';
    call.result = error;
    throw error;
  }
  call.outcome = 'return';
  call.result = result;
  if (typeof result === 'object' && result !== null) watchResult(result);
  return result;
}

/** Runs the next answer of the spy's behaviour. */
export function answer(state: SpyState, receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
  if (state.answersLeft === 0) return state.replacement?.callOriginal(receiver, args, newTarget);
  state.answersLeft--;
  const { answers } = state.behaviour;
  const next = answers[state.position];
  if (state.position < answers.length - 1) state.position++;
  return next?.(receiver, args, newTarget, state);
}
