import { type Note, showCalls } from './call-listing';
import { neverCalled, noSuchCall, wrongArgument } from './messages';
import { type Call, callCountOf, callsOf, type SpyState } from './state';

export function latestCall(state: SpyState): Call {
  const calls = callsOf(state);
  const call = calls[calls.length - 1];
  if (!call) throw neverCalled(state);
  return call;
}

function callAt(state: SpyState, callNumber: unknown = 0): Call {
  const call = Number.isInteger(callNumber) && callsOf(state)[callNumber as number];
  if (!call) throw noSuchCall(state, callNumber);
  return call;
}

function argumentAt({ args, allArgs = args }: Call, argumentNumber: unknown = 0): unknown {
  return allArgs[argumentNumber as number];
}

export const queries = {
  getCallCount: (state) => callCountOf(state),
  getAllCallArguments: (state) => callsOf(state).map(({ args }) => [...args]),
  getCallArguments: (state, [call]) => [...callAt(state, call).args],
  getCallArgument: (state, [call, argument]) => argumentAt(callAt(state, call), argument),
  getFirstCallArgument: (state, [call]) => argumentAt(callAt(state, call)),
  getLatestCallArgument: (state, [argument]) => argumentAt(latestCall(state), argument),
  getProps: (state) => argumentAt(latestCall(state)),
  getOriginal: (state) => state.replacement?.original(),
  getMockName: (state) => state.name,
  showCallArguments(state, [notes = []]) {
    if (!Array.isArray(notes)) throw wrongArgument(state, 'showCallArguments', 'an array of notes', notes);
    return showCalls(state, notes as Note[]);
  },
} satisfies Record<string, (state: SpyState, args: unknown[]) => unknown>;
