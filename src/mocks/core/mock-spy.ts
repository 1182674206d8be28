import { NO_BEHAVIOUR } from '../../spy/behaviour';
import { createSpy } from '../../spy/create-spy';
import { recordAndAnswer } from '../../spy/invoke';
import type { Callable, Replacement } from '../../spy/replacement';
import type { SpyInstance } from '../../spy/spy-instance';
import { stateOf, type SpyState } from '../../spy/state';
import { callUser } from '../../values/own-work';
import type { PlacedMock } from './active-mocks';
import { endlessFake, fakeRanTooEarly } from './errors';
import { isEndless, ranTooEarly } from './fake-faults';
import { topOf, type Responder } from './layers';
import { explainMissingCalls } from './missing-calls';
import { callPromisified, isPromisified } from './promisified';
import { propsOfRender, renderComponent } from './react';
import { ScopedSpy } from './scoped-spy';
import type { SpyPlan } from './spy-plan';
import { behindView } from './views';
import { argsOfVueRender, renderVueComponent } from './vue';

/** The spy of a mock: which calls it answers, and which it passes on. */
export class MockSpy implements Replacement, Responder {
  readonly spy: SpyInstance;
  readonly state: SpyState;
  readonly scoped: ScopedSpy;
  private hiders: Set<Responder> | undefined;
  private depth = 0;

  constructor(
    readonly mock: PlacedMock,
    readonly plan: SpyPlan,
  ) {
    const key = String(plan.key);
    this.spy = createSpy({ name: `the spy on '${key}'`, snapshot: `Spy.on(${key})`, replacement: this });
    this.state = stateOf(this.spy);
    this.scoped = new ScopedSpy(this.state, plan.behaviour ?? NO_BEHAVIOUR, mock.target.label);
    this.scoped.rewind();
  }

  get persistent(): boolean {
    return this.mock.persistent;
  }

  set persistent(persistent: boolean) {
    this.mock.persistent = persistent;
  }

  original(): unknown {
    return this.mock.original();
  }

  restore(): void {
    this.mock.restore();
  }

  end(): void {
    this.mock.end();
  }

  reachInternalCalls(wanted: boolean): void {
    this.mock.target.reachInternalCalls?.(wanted);
  }

  behaviourChanged(): void {
    if (this.mock.lifetime !== 'clean-up') this.scoped.keepBehaviour();
  }

  callOriginal(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    return this.mock.isActive ? this.runOriginal(receiver, args, newTarget) : undefined;
  }

  /** A spy that other code may have kept answers for whichever mock is in force, or else lets the original answer. */
  intercept(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const { mock } = this;
    const forwards = mock.target.needsStandIn ? !mock.isJustRestored : mock.target.isLeftBehind?.(mock);
    const inForce = forwards ? topOf(mock.target.layers())?.responder : this;
    if (!inForce) return this.runOriginal(receiver, args, newTarget);
    return inForce.answer(receiver, args, newTarget === this.spy ? inForce.state.spy : newTarget);
  }

  answer(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const { state, plan } = this;
    if (state.answersLeft !== 0 && isEndless(this.depth)) throw endlessFake(this.mock.target.label);
    this.depth++;
    try {
      if (plan.isComponent) return recordAndAnswer(state, behindView(receiver), propsOfRender(args), newTarget, args);
      return recordAndAnswer(state, behindView(receiver), plan.isVue ? argsOfVueRender(args) : args, newTarget);
    } catch (error) {
      throw plan.fake && ranTooEarly(error) ? fakeRanTooEarly(this.mock.target.label, error) : error;
    } finally {
      this.depth--;
    }
  }

  hideBehind(other: Responder): void {
    (this.hiders ??= new Set()).add(other);
  }

  hiddenBy(): SpyState[] {
    return [...(this.hiders ?? [])].map(({ state }) => state);
  }

  explainMissingCalls(): string[] {
    return explainMissingCalls(this.mock);
  }

  private runOriginal(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown {
    const original = this.mock.original() as Callable;
    if (this.plan.isComponent) return callUser(renderComponent, undefined, [original, args]);
    if (this.plan.isVue) return callUser(renderVueComponent as Callable, undefined, [original, ...args]);
    if (isPromisified(original, args)) return callPromisified(original, behindView(receiver), args);
    return callUser(original, behindView(receiver), args, newTarget === this.spy ? original : newTarget);
  }
}
