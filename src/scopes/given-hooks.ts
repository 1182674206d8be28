import { globals, ownFunction } from '../runners/probing';
import type { Register } from '../runners/runner';
import { asOwnWork } from '../values/own-work';
import { callUser, ownEntry } from '../values/own-work';
import { currentScope } from './frames';
import { acceptsHooks, currentRun, type Run } from './run';
import type { Scope } from './scope';
import { openTests } from './tests';

export type HookName = 'beforeEach' | 'afterEach';

interface GivenHook {
  name: HookName;
  add: Register;
  run: Run;
  declaredIn: Scope;
}

let givenHooks: GivenHook[] = [];

/**
 * Leaves it to the user's `add` when `step` runs, and whether, for the tests of the current file or suite. The runner's
 * own hooks still tell when a test starts and ends. Does nothing if `add` is one of them.
 */
export function handStepTo(name: HookName, add: Register, step: (test: Scope | undefined) => void): void {
  const run = currentRun();
  if (!run || !acceptsHooks() || [run.runner.hooks[name], ownFunction(globals[name])].includes(ownFunction(add)))
    return;
  const given = { name, add, run, declaredIn: currentScope() };
  givenHooks = givenHooks.filter((other) => other.run === run);
  const isRepeat = (other: GivenHook) =>
    other.name === name && other.add === add && other.declaredIn === given.declaredIn;
  if (givenHooks.some(isRepeat)) return;
  const hook = ownEntry(() => {
    const tests = openTests();
    const test = tests[tests.length - 1]?.scope;
    // The clean-up would disturb the others. The last of them to end gets it.
    if (name === 'afterEach' && tests.length > 1) return;
    asOwnWork(() => covers(given, test) && step(test));
  });
  callUser(add, undefined, [hook]);
  givenHooks.push(given);
}

/** Whether a hook of the user has taken that step over, for this test. */
export function isHandedOver(name: HookName, test: Scope | undefined): boolean {
  return givenHooks.some((given) => given.name === name && covers(given, test));
}

function covers({ run, declaredIn }: GivenHook, test: Scope | undefined): boolean {
  if (run !== currentRun()) return false;
  const isSetUpFile = declaredIn.kind === 'file' && !declaredIn.hasTests;
  return !test || isSetUpFile || test.isWithin(declaredIn);
}
