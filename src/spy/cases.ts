import { findDifference } from '../values/difference';
import { serialize } from '../values/serialize';
import { changeAdditions } from './behaviour';
import type { Replacement } from './replacement';
import { type SpyState, stateOf } from './state';

/** Whether a call may have more arguments than its case names. */
export type CaseKind = 'all arguments' | 'first arguments';

type CreateSpy = (options: { name: string; snapshot: string; replacement: Replacement }) => object;

/** Makes a spy that answers some of the calls of `parent`. Its behaviour is part of the parent's, and lasts as long. */
export function addCase(parent: SpyState, expected: unknown[], kind: CaseKind, createSpy: CreateSpy): object {
  const casesNow = () => parent.behaviour.additions?.cases ?? [];
  const spy = createSpy({
    name: `${parent.name} with ${serialize(expected)}`,
    snapshot: parent.snapshot,
    replacement: {
      persistent: false,
      original: () => parent.replacement?.original(),
      callOriginal: (...call) => parent.replacement?.callOriginal(...call),
      restore() {},
      behaviourChanged() {
        const cases = casesNow().map((each) => (each.state === state ? { ...each, behaviour: state.behaviour } : each));
        changeAdditions(parent, { cases });
      },
    },
  });
  const state = stateOf(spy);
  const matches = (args: unknown[]): boolean => {
    const compared = kind === 'first arguments' ? args.slice(0, expected.length) : args;
    return !findDifference(compared, expected, { useOwnEquals: parent.useOwnEquals });
  };
  changeAdditions(parent, { cases: [...casesNow(), { matches, state, behaviour: state.behaviour }] });
  return spy;
}
