import { failure } from '../values/failure';
import { isObject } from '../values/kinds';
import { callUser } from '../values/own-work';
import { callsBehaviour, changeBehaviour, rejectsBehaviour, resolvesBehaviour, returnsBehaviour } from './behaviour';
import { throwsBehaviour, TRANSPARENT, turnTransparentAfter } from './behaviour';
import { checkedCount } from './facts';
import { wrongArgument } from './messages';
import type { Callable } from './replacement';
import { callsOf, forgetCalls, type SpyState } from './state';

export function assertRestorable({ name, replacement }: SpyState): void {
  if (!replacement?.persistent) return;
  throw failure(`${name} is persistent and cannot be restored. Call configure({persistent: false}) on it first.`);
}

/** The members that change a spy, and return it for chaining. */
export const controls = {
  calls(state, fakes) {
    for (const fake of fakes) if (typeof fake !== 'function') throw wrongArgument(state, 'calls', 'functions', fake);
    changeBehaviour(state, callsBehaviour(fakes as Callable[]));
  },
  returns: (state, values) => changeBehaviour(state, returnsBehaviour(values)),
  resolves: (state, values) => changeBehaviour(state, resolvesBehaviour(values)),
  rejects: (state, reasons) => changeBehaviour(state, rejectsBehaviour(reasons, state.name)),
  throws: (state, [reason]) => changeBehaviour(state, throwsBehaviour(reason, state.name)),
  transparent: (state) => changeBehaviour(state, TRANSPARENT),
  transparentAfter: (state, [count]) => turnTransparentAfter(state, checkedCount(state, 'transparentAfter', count)),
  reset: (state) => forgetCalls(state),

  restore(state) {
    assertRestorable(state);
    state.replacement?.restore();
  },

  configure(state, [options]) {
    if (!isObject(options)) throw wrongArgument(state, 'configure', 'an object of options', options);
    const { persistent, useOwnEquals, internalCalls } = options;
    if (internalCalls && !state.replacement) {
      throw failure(`${state.name} replaces nothing, and only the mock of an export can get its internal calls.`);
    }
    if (internalCalls !== undefined) state.replacement?.reachInternalCalls?.(Boolean(internalCalls));
    if (persistent !== undefined) {
      if (!state.replacement) {
        throw failure(`${state.name} replaces nothing, and only a spy that replaces something can be persistent.`);
      }
      state.replacement.persistent = Boolean(persistent);
    }
    if (useOwnEquals !== undefined) state.useOwnEquals = Boolean(useOwnEquals);
  },

  addSnapshotSerializer(state, [output]) {
    if (typeof output === 'string') {
      state.snapshot = output;
      state.snapshotFromCall = undefined;
    } else if (typeof output === 'function') {
      const fromCall = output as (...args: unknown[]) => string;
      const calls = callsOf(state);
      state.snapshot = callUser(fromCall, undefined, calls[calls.length - 1]?.args) as string;
      state.snapshotFromCall = fromCall;
    } else {
      throw wrongArgument(state, 'addSnapshotSerializer', 'a string or a function', output);
    }
  },
} satisfies Record<string, (state: SpyState, args: unknown[]) => void>;
