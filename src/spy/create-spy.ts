import { hasOwn } from '../values/kinds';
import { callBuiltIn, ownWork } from '../values/own-work';
import { addCase, type CaseKind } from './cases';
import { NO_BEHAVIOUR } from './behaviour';
import { recordAndAnswer } from './invoke';
import { isJasminePresent } from './jasmine';
import { defineMethod, followDisposeSymbol, isYieldingMember, spyPrototype } from './members';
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

// Taken before any spy can be in their place. To mark this as our own work would make it a third slower.
const { defineProperty, setPrototypeOf } = Object;

export function createSpy({ name, snapshot, replacement }: SpyOptions): SpyInstance {
  function spy(this: unknown, ...args: unknown[]): unknown {
    const newTarget = new.target as Callable | undefined;
    const wasOwn = ownWork.isRunning;
    const { builtIn } = state;
    if (wasOwn && builtIn) return callBuiltIn(builtIn, this, args, newTarget === spy ? builtIn : newTarget);
    ownWork.isRunning = true;
    try {
      return state.replacement?.intercept
        ? state.replacement.intercept(this, args, newTarget)
        : recordAndAnswer(state, this, args, newTarget);
    } finally {
      ownWork.isRunning = wasOwn;
    }
  }
  const state: SpyState = {
    spy,
    name,
    givenName: name,
    snapshot,
    snapshotFromCall: undefined,
    replacement,
    builtIn: undefined,
    behaviour: NO_BEHAVIOUR,
    position: 0,
    answersLeft: Infinity,
    queuePosition: 0,
    restarts: 0,
    useOwnEquals: settings.useOwnEquals,
    onBehaviourChange: undefined,
    overrule: undefined,
  };
  followDisposeSymbol();
  setPrototypeOf(spy, spyPrototype);
  defineProperty(spy, STATE, { value: state });
  currentObserver()?.(state);
  return spy as SpyInstance;
}

/** `Spy(name)`. */
export function createFreeSpy(name?: string): SpyInstance {
  const label = typeof name === 'string' ? name : name ? String(name) : '';
  return createSpy({ name: label || 'the spy', snapshot: `Spy(${label})` });
}

/** Gives spies a method that returns a further spy, which answers the calls with the method's arguments. */
export function defineCaseMethod(prototype: object, key: string, kind: CaseKind): void {
  defineMethod(prototype, key, (state, args) => addCase(state, args, kind, createSpy));
}

defineCaseMethod(spyPrototype, 'whenCalledWith', 'all arguments');

/** Whether a static member of this key would hide a member of the spy. */
export function isSpyMember(key: PropertyKey): boolean {
  return (
    key === STATE || (key === 'and' ? isJasminePresent() : key !== Symbol.hasInstance && hasOwn(spyPrototype, key))
  );
}

/**
 * Whether a spy that itself takes a function's place shows its own member under this key, and not the static. The code
 * under test comes first wherever the test has another way.
 */
export function hidesStatic(key: PropertyKey): boolean {
  return isSpyMember(key) && !isYieldingMember(key);
}
