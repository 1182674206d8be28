import { peek } from '../values/kinds';
import { asOwnWork, callUser, ownEntry } from '../values/own-work';
import { enqueue, hasDefault } from './additions';
import { additionsLeft, announceChange, answerBy, callsBehaviour, changeAdditions } from './behaviour';
import { changeBehaviour, resetBehaviour } from './behaviour';
import { assertRestorable } from './controls';
import { answer } from './invoke';
import { wrongArgument } from './messages';
import type { Callable } from './replacement';
import { rejectedPromise, resolvedPromise } from './settlements';
import { forgetCalls, type SpyState } from './state';

type Control = (state: SpyState, args: unknown[]) => void;
type FakeFrom = (given: unknown, state: SpyState, member: string) => Callable | undefined;

const checkedFake: FakeFrom = (given, state, member) => {
  if (given === undefined || given === null) return undefined;
  if (typeof given !== 'function') throw wrongArgument(state, member, 'a function', given);
  return given as Callable;
};

function setDefault(state: SpyState, fake: Callable | undefined): void {
  changeBehaviour(state, callsBehaviour(fake ? [fake] : []));
}

/** A method that sets the default answer, and its twin that queues the answer for one call. */
function withOnce(member: string, fakeFrom: FakeFrom): Record<string, Control> {
  return {
    [member]: (state, [given]) => setDefault(state, fakeFrom(given, state, member)),
    [`${member}Once`](state, [given]) {
      const fake = fakeFrom(given, state, `${member}Once`);
      enqueue(state, fake && answerBy(fake));
    },
  };
}

function returnThis(this: unknown): unknown {
  return this;
}

/** The methods of `jest.fn` that change a spy, and return it for chaining. */
export const mockControls: Record<string, Control> = {
  ...withOnce('mockImplementation', checkedFake),
  ...withOnce('mockReturnValue', (value) => () => value),
  ...withOnce('mockResolvedValue', (value) => ownEntry(() => resolvedPromise(value))),
  ...withOnce('mockRejectedValue', (reason) => ownEntry(() => rejectedPromise(reason))),
  mockReturnThis: (state) => setDefault(state, returnThis),
  mockName(state, [name]) {
    if (name) changeAdditions(state, { name: String(name) });
  },
};

export const mockEndings = {
  // Jest calls it on each global that is a spy, as a file ends. So it must not reach for a scope.
  mockClear(state: SpyState): Callable {
    forgetCalls(state);
    return state.spy;
  },
  mockReset(state: SpyState): Callable {
    forgetCalls(state);
    resetBehaviour(state);
    return state.spy;
  },
  mockRestore(state: SpyState): void {
    assertRestorable(state);
    try {
      mockEndings.mockReset(state);
    } finally {
      state.replacement?.restore();
    }
  },
};

/** The end of a `using` block, which also ends a spy that is persistent. */
export function dispose(state: SpyState): void {
  if (state.replacement) state.replacement.persistent = false;
  state.replacement?.end?.();
  mockEndings.mockRestore(state);
}

/** The methods of `jest.fn` that have a result of their own. */
export const mockQueries = { getMockImplementation, withImplementation };

/** The default answers as a function, which `mockImplementation` takes back. */
function getMockImplementation(state: SpyState): Callable | undefined {
  if (state.behaviour.fake || !hasDefault(state)) return state.behaviour.fake;
  const asItIsNow = { ...state };
  return function implementation(this: unknown, ...args: unknown[]) {
    const newTarget = new.target as Callable | undefined;
    return asOwnWork(() => answer(asItIsNow, this, args, newTarget));
  };
}

function withImplementation(state: SpyState, [given, callback]: unknown[]): unknown {
  const fake = checkedFake(given, state, 'withImplementation');
  if (typeof callback !== 'function') {
    throw wrongArgument(state, 'withImplementation', 'a callback as its second argument', callback);
  }
  const resume = ownEntry(suspendBehaviour(state, fake));
  let pending: PromiseLike<unknown> | undefined;
  try {
    const result = callUser(callback as Callable);
    if (typeof peek(result, 'then') === 'function') pending = result as PromiseLike<unknown>;
  } finally {
    if (!pending) resume();
  }
  return pending?.then(resume, (error: unknown) => {
    resume();
    throw error;
  });
}

/** Lets the fake alone answer. The function that it returns lets the whole behaviour carry on. */
function suspendBehaviour(state: SpyState, fake: Callable | undefined): () => void {
  const { behaviour, position, answersLeft, queuePosition } = state;
  const additions = additionsLeft(state);
  state.behaviour = { ...behaviour, additions: { name: additions?.name } };
  setDefault(state, fake);
  const { restarts } = state;
  return () => {
    // After a reset, or in the next test, the old behaviour has no place.
    if (state.restarts !== restarts) return;
    const resumed = { ...behaviour, additions: { ...additions, name: state.behaviour.additions?.name } };
    Object.assign(state, { behaviour: resumed, position, answersLeft, queuePosition });
    announceChange(state);
  };
}
