import { declaringScope } from '../lifecycle/marks';
import { scopedBehaviour, type Scope, type ScopedMock } from '../lifecycle/scope';
import { endedTests, openTests } from '../lifecycle/tests';
import type { SpyInstance } from '../spy-api';
import { NO_BEHAVIOUR, setBehaviour, type Behaviour } from '../spy/behaviour';
import { createSpy } from '../spy/create-spy';
import { recordAndAnswer } from '../spy/invoke';
import type { Callable, Replacement } from '../spy/replacement';
import { forgetCalls, stateOf, type SpyState } from '../spy/state';
import { activeMocks } from './active-mocks';
import { endlessFake, fakeRanTooEarly } from './errors';
import { isEndless, ranTooEarly } from './fake-faults';
import { topOf, type Target } from './layers';
import { assertNoRivalBehaviour, assertNoRivalMock } from './rivals';
import { renderComponent, sawRender } from './react';
import { dress } from './stand-in';
import { behindView } from './views';

/** `scope`: while its scope is held. `tests`: in each test of its scope. `clean-up`: from now to the next clean-up. */
export type Lifetime = 'scope' | 'tests' | 'clean-up';

export interface SpyPlan {
  key: PropertyKey;
  behaviour?: Behaviour;
  /** The function that the behaviour calls, if the user has given one. */
  fake?: Callable;
  /** React is its caller. */
  isComponent?: boolean;
}

let declared = 0;

/** One replacement of one thing, by a spy or by a plain value. */
export class Mock implements Replacement, ScopedMock {
  readonly sequence = ++declared;
  readonly spy: SpyInstance | undefined;
  /** What takes the target's place. */
  value: unknown;
  persistent = false;
  appliesNow?: () => boolean;
  readonly plan: SpyPlan | undefined;
  private readonly state: SpyState | undefined;
  private replaced: unknown;
  private restoredAfterTests: number | undefined;
  private mayBeCaptured = false;
  private depth = 0;

  constructor(
    readonly target: Target,
    readonly scope: Scope,
    readonly lifetime: Lifetime,
    replacement: SpyPlan | { value: unknown },
  ) {
    if ('value' in replacement) {
      this.value = replacement.value;
      return;
    }
    const key = String(replacement.key);
    this.plan = replacement;
    this.value = this.spy = createSpy({ name: `the spy on '${key}'`, snapshot: `Spy.on(${key})`, replacement: this });
    this.state = stateOf(this.spy);
    this.rewind();
  }

  get startsWithScope(): boolean {
    return this.lifetime === 'scope';
  }

  get isActive(): boolean {
    return activeMocks.has(this);
  }

  start(): void {
    if (this.isActive) return;
    const original = this.target.original();
    assertNoRivalMock(this);
    const isDressed = this.replaced === original;
    this.replaced = original;
    if (this.spy && !isDressed) this.value = dress(this, this.spy, original);
    this.target.place(this);
    activeMocks.add(this);
    this.restoredAfterTests = undefined;
  }

  end(): void {
    if (!this.persistent || this.startsWithScope) this.stop();
  }

  restore(): void {
    if (this.isActive) this.restoredAfterTests = endedTests();
    this.stop();
  }

  /** An importer has read it. Outside a test that is a module which is loading, and may keep it. */
  handOut(): unknown {
    this.mayBeCaptured ||= openTests().length === 0;
    return this.value;
  }

  rewind(): void {
    if (this.state) setBehaviour(this.state, scopedBehaviour(this) ?? this.plan?.behaviour ?? NO_BEHAVIOUR);
  }

  forgetCalls(): void {
    if (this.state) forgetCalls(this.state);
  }

  behaviourChanged(): void {
    if (!this.state || this.lifetime === 'clean-up') return;
    assertNoRivalBehaviour(this);
    declaringScope().behaviours.set(this, this.state.behaviour);
  }

  original(): unknown {
    // By now an object may hold something else in that place.
    return this.target.needsStandIn ? this.target.original() : (this.replaced ?? this.target.original());
  }

  callOriginal(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    return this.isActive ? this.runOriginal(receiver, args, newTarget) : undefined;
  }

  /** As a stand-in, the spy answers for whichever mock of its export is in force, or else lets the original answer. */
  intercept(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const staysCallable = this.restoredAfterTests === endedTests() && !this.mayBeCaptured;
    const inForce = !this.target.needsStandIn || staysCallable ? this : topOf(this.target.layers());
    if (!inForce?.state) return this.runOriginal(receiver, args, newTarget);
    return inForce.answer(inForce.state, receiver, args, newTarget === this.spy ? inForce.spy : newTarget);
  }

  explainMissingCalls(): string[] {
    if (!this.target.needsStandIn) return [];
    if (!this.isActive)
      return [`The mock of ${this.target.label} is not in place: it was restored, or its scope is over.`];
    if (topOf(this.target.layers()) === this) return this.target.bypasses?.() ?? [];
    return [`A later or inner mock of ${this.target.label} is in force, and gets the calls.`];
  }

  private answer(state: SpyState, receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    if (state.answersLeft !== 0 && isEndless(this.depth)) throw endlessFake(this.target.label);
    if (this.plan?.isComponent) sawRender(args);
    this.depth++;
    try {
      return recordAndAnswer(state, behindView(receiver), this.plan?.isComponent ? args.slice(0, 1) : args, newTarget);
    } catch (error) {
      throw this.plan?.fake && ranTooEarly(error) ? fakeRanTooEarly(this.target.label, error) : error;
    } finally {
      this.depth--;
    }
  }

  private runOriginal(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const original = this.target.original() as Callable;
    if (this.plan?.isComponent) return renderComponent(original, args);
    if (!newTarget) return Reflect.apply(original, behindView(receiver), args);
    return Reflect.construct(original, args, newTarget === this.spy ? original : newTarget);
  }

  private stop(): void {
    if (activeMocks.delete(this)) this.target.remove(this);
  }
}
