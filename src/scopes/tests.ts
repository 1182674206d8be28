import { endLoading } from '../spy/state';
import { asOwnWork } from '../values/own-work';
import { closeFrames, lastFrame, openFrame } from './frames';
import { heldScopes } from './precedence';
import { eachInSpiteOfErrors, Scope } from './scope';

export interface TestStart {
  /** What the runner passes to the test and to its hooks. */
  context?: unknown;
  /** Tests that are open are no leftovers: they run beside this one. */
  concurrent?: boolean;
  /** The test of which this one is a subtest. */
  parent?: OpenTest;
  declaredIn?: Scope;
}

/** What happens around each test, besides what its scopes do. The layer above provides it. */
export interface TestRoutine {
  /** Ahead of the user's `beforeEach` hooks. */
  before(scope: Scope): void;
  /** These scopes are held for the test only now. */
  widened(scopes: readonly Scope[]): void;
  bodyStarts(test: OpenTest): void;
  /** The test has ended while others are open. */
  afterOne(test: OpenTest): void;
  /** The last open test has ended. Without a scope, its start was not seen. */
  afterAll(scope: Scope | undefined): void;
}

const open: OpenTest[] = [];
let routine: TestRoutine | undefined;

/** Holds what concurrent tests declare after an `await`, when nothing tells which of them is running. */
let ownerless: Scope | undefined;
let ended = 0;

export function useRoutine(given: TestRoutine): void {
  routine = given;
}

/** A test, from ahead of its first hook or fixture until the runner has finished it. */
export class OpenTest {
  scope: Scope;
  /** Its body has been called. */
  claimed = false;
  /** The runner will say when it is over, so the `afterEach` hooks need not. */
  closesItself = false;
  /** It has run, and may be run again. */
  attemptIsOver = false;
  cleanUpHooksSeen = 0;
  /** The steps that bring back what was set aside for its subtests. */
  readonly setAside: (() => void)[] = [];
  private isPrepared = false;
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

  /** As opposed to in or around it. */
  runsBeside(other: OpenTest): boolean {
    return !this.scope.isWithin(other.scope) && !other.scope.isWithin(this.scope);
  }

  /** Its `beforeEach` hooks are about to run. Harmless if repeated. */
  prepare(): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    routine?.before(this.scope);
  }

  /**
   * Runs `hold` on the scope for a callback that was declared in `owner`. If the test is not known to be in `owner`,
   * as with a top-level hook of another file, the members of `owner` are in force only while that scope is held.
   */
  enter<Held>(owner: Scope, hold: (scope: Scope) => Held): Held {
    if (owner.coversRun || this.scope.isWithin(owner)) return hold(this.scope);
    const known = this.scopes.get(owner);
    const scope = known ?? new Scope('test', owner);
    this.scopes.set(owner, scope);
    const idle = owner.chain().filter((each) => !each.isHeld);
    if (!known) for (const member of idle.flatMap(({ members }) => members)) member.reset?.();
    for (const each of idle) each.isVisiting = each.kind !== 'test';
    const result = hold(scope);
    routine?.widened(scope.chain());
    return result;
  }

  /** Its body is about to run, which settles where it belongs. */
  claim(declaredIn: Scope): void {
    this.claimed = true;
    this.enter(declaredIn, (scope) => {
      if (scope !== this.scope) openFrame('test', (this.scope = scope));
    });
    routine?.bodyStarts(this);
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
  endLoading();
  if (!start.concurrent && !start.parent) closeLeftovers();
  const test = new OpenTest(start);
  const alone = !open.some((other) => other.runsBeside(test));
  open.push(test);
  onOpen?.(test);
  if (!alone) return test;
  restartMembers();
  for (const member of heldScopes().flatMap(({ members }) => members)) {
    if (member.setAside) start.parent?.setAside.push(member.setAside());
    member.reset?.();
  }
  return test;
}

/** Harmless if repeated. The clean-up that would disturb other tests waits for the last of them. */
export function closeTest(test: OpenTest): void {
  asOwnWork(() => close(test));
}

function close(test: OpenTest): void {
  if (!open.includes(test)) return;
  open.splice(open.indexOf(test), 1);
  const isLast = open.length === 0;
  const { parent } = test.start;
  try {
    if (isLast) routine?.afterAll(test.scope);
    else routine?.afterOne(test);
  } finally {
    ended++;
    if (!open.some(({ start }) => start.parent === parent)) for (const step of parent?.setAside.splice(0) ?? []) step();
    const shared = isLast ? ownerless : undefined;
    if (isLast) ownerless = undefined;
    closeFrames(({ scope }) => test.owns(scope));
    shared?.release();
    if (isLast) restartMembers();
  }
}

/** For a test whose start was not seen, because the hooks were added while it ran. */
export function closeUnseenTest(): void {
  routine?.afterAll(undefined);
}

/** What a runner has given up on without a word: a hook that timed out, a test whose `afterEach` hooks were cut short. */
export function closeLeftovers(within?: Scope): void {
  const isLeft = (scope: Scope): boolean => !within || scope.isWithin(within);
  eachInSpiteOfErrors(open.filter(({ scope }) => isLeft(scope)).reverse(), closeTest);
  closeFrames(({ kind, scope }) => kind === 'hook' && isLeft(scope));
}

export function areTestsOverlapping(): boolean {
  return open.some((test) => test.runsBeside(open[open.length - 1] as OpenTest));
}

export function ownerlessScope(): Scope {
  if (!ownerless) (ownerless = new Scope('test')).hold();
  return ownerless;
}

/** A test may have stopped some by hand. */
function restartMembers(): void {
  for (const member of heldScopes().flatMap(({ members }) => members)) if (member.startsWithScope) member.start?.();
}
