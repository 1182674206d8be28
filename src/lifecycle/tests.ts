import { restoreAll } from '../mocks/active-mocks';
import { closeFrames, lastFrame, openFrame } from './frames';
import { afterTest, beforeTest, mocksAreInitialised, refreshMocksOf, resumeModuleMocks, startMocksOf } from './routine';
import { eachInSpiteOfErrors, heldScopes, Scope } from './scope';

export interface TestStart {
  /** What the runner passes to the test and to its hooks. */
  context?: unknown;
  /** Tests that are open are no leftovers: they run beside this one. */
  concurrent?: boolean;
  /** The test of which this one is a subtest. */
  parent?: OpenTest;
  declaredIn?: Scope;
}

const open: OpenTest[] = [];

/** Holds what concurrent tests declare after an `await`, when nothing tells which of them is speaking. */
let ownerless: Scope | undefined;
let ended = 0;

/** A test, from ahead of its first hook until after its last. */
export class OpenTest {
  scope: Scope;
  /** Its body has been called. */
  claimed = false;
  /** The runner will say when it is over, so the `afterEach` hooks need not. */
  closesItself = false;
  closersSeen = 0;
  /** What it declares under a suite or file. A test has several until it shows to which file it belongs. */
  private readonly scopes = new Map<Scope | undefined, Scope>();

  constructor(readonly start: TestStart) {
    const home = start.parent?.scope ?? start.declaredIn ?? lastFrame(({ kind }) => kind === 'suite')?.scope;
    this.scopes.set(home, (this.scope = new Scope('test', home)));
    openFrame('test', this.scope);
  }

  owns(scope: Scope): boolean {
    return this.scopes.get(scope.parent) === scope;
  }

  /** Whether it runs beside `other`, rather than in or around it. */
  rivals(other: OpenTest): boolean {
    return !this.scope.isWithin(other.scope) && !other.scope.isWithin(this.scope);
  }

  /**
   * Runs `hold` on the scope for a callback that was declared in `owner`. If the test is not known to be in `owner`,
   * as with a top-level hook of another file, the mocks of `owner` are in force only while that scope is held.
   */
  enter<Held>(owner: Scope, hold: (scope: Scope) => Held): Held {
    if (owner.coversRun || this.scope.isWithin(owner)) return hold(this.scope);
    const known = this.scopes.get(owner);
    const scope = known ?? new Scope('test', owner);
    this.scopes.set(owner, scope);
    if (!known) refreshMocksOf(owner.chain().filter((each) => !each.isHeld));
    for (const each of owner.chain()) each.becomeGuest();
    const result = hold(scope);
    if (mocksAreInitialised()) startMocksOf(scope.chain());
    return result;
  }

  /** Its body is about to run, which settles where it belongs. */
  claim(declaredIn: Scope): void {
    this.claimed = true;
    this.enter(declaredIn, (scope) => {
      if (scope !== this.scope) openFrame('test', (this.scope = scope));
    });
  }
}

export function openTests(): readonly OpenTest[] {
  return open;
}

/** Changes whenever a test ends. */
export function endedTests(): number {
  return ended;
}

export function startTest(start: TestStart, onOpen?: (test: OpenTest) => void): OpenTest {
  if (!start.concurrent && !start.parent) closeLeftovers();
  const test = new OpenTest(start);
  const alone = !open.some((other) => other.rivals(test));
  open.push(test);
  onOpen?.(test);
  if (alone) {
    resumeModuleMocks();
    refreshMocksOf(heldScopes());
  }
  beforeTest(test.scope);
  return test;
}

/** Harmless if repeated. The clean-up that would disturb other tests waits for the last of them. */
export function closeTest(test: OpenTest): void {
  if (!open.includes(test)) return;
  open.splice(open.indexOf(test), 1);
  const isLast = open.length === 0;
  try {
    if (isLast) afterTest(test.scope);
    else restoreAll((mock) => test.owns(mock.scope));
  } finally {
    ended++;
    const shared = isLast ? ownerless : undefined;
    if (isLast) ownerless = undefined;
    closeFrames(({ scope }) => test.owns(scope));
    shared?.release();
    if (isLast) resumeModuleMocks();
  }
}

/** What a runner has given up on without a word: a hook that timed out, a test whose `afterEach` hooks were cut short. */
export function closeLeftovers(within?: Scope): void {
  const isLeft = (scope: Scope): boolean => !within || scope.isWithin(within);
  eachInSpiteOfErrors(open.filter(({ scope }) => isLeft(scope)).reverse(), closeTest);
  closeFrames(({ kind, scope }) => kind === 'hook' && isLeft(scope));
}

export function areTestsOverlapping(): boolean {
  return open.some((test) => test.rivals(open[open.length - 1] as OpenTest));
}

export function ownerlessScope(): Scope {
  if (!ownerless) (ownerless = new Scope('test')).hold();
  return ownerless;
}
