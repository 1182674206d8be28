import { hasOwn } from '../values/kinds';
import { NO_BEHAVIOUR } from './behaviour';
import { recordAndAnswer } from './invoke';
import { isJasminePresent } from './jasmine';
import { spyPrototype } from './members';
import { currentObserver } from './new-spies';
import type { Callable, Replacement } from './replacement';
import { settings } from './settings';
import type { SpyInstance } from './spy-instance';
import { STATE, type SpyState } from './state';

export interface SpyOptions {
  /** What messages call the spy. */
  name: string;
  /** What snapshots show for it. */
  snapshot: string;
  replacement?: Replacement;
}

export function createSpy({ name, snapshot, replacement }: SpyOptions): SpyInstance {
  function spy(this: unknown, ...args: unknown[]): unknown {
    const newTarget = new.target as Callable | undefined;
    return state.replacement?.intercept
      ? state.replacement.intercept(this, args, newTarget)
      : recordAndAnswer(state, this, args, newTarget);
  }
  const state: SpyState = {
    spy,
    name,
    snapshot,
    snapshotFromCall: undefined,
    replacement,
    behaviour: NO_BEHAVIOUR,
    position: 0,
    answersLeft: Infinity,
    useOwnEquals: settings.useOwnEquals,
    onBehaviourChange: undefined,
    overrule: undefined,
  };
  Object.setPrototypeOf(spy, spyPrototype);
  Object.defineProperty(spy, STATE, { value: state });
  currentObserver()?.(state);
  return spy as SpyInstance;
}

/** `Spy(name)`. */
export function createFreeSpy(name?: string): SpyInstance {
  const label = name ? String(name) : '';
  return createSpy({ name: label || 'the spy', snapshot: `Spy(${label})` });
}

/** Whether a static member of this key would hide a member of the spy. */
export function isSpyMember(key: PropertyKey): boolean {
  if (typeof key === 'symbol') return key === STATE;
  return key === 'and' ? isJasminePresent() : hasOwn(spyPrototype, key);
}
