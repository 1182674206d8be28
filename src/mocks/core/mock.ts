import type { Scope, ScopeMember } from '../../scopes/scope';
import { endedTests, openTests } from '../../scopes/tests';
import type { SpyInstance } from '../../spy/spy-instance';
import { activeMocks, type PlacedMock } from './active-mocks';
import { assertNoClashingMock } from './concurrency';
import type { Lifetime, Target } from './layers';
import { MockSpy } from './mock-spy';
import type { SpyPlan } from './spy-plan';
import { makeStandIn } from './stand-in';

/** A replacement that is no spy. With a `getter`, `value` is the first that it gave. */
export interface GivenValue {
  value: unknown;
  getter?: () => unknown;
}

let declared = 0;

/** One replacement of one thing, by a spy or by a plain value, and whether it is in place. */
export class Mock implements PlacedMock, ScopeMember {
  readonly sequence = ++declared;
  readonly responder: MockSpy | undefined;
  value: unknown;
  persistent = false;
  appliesNow?: () => boolean;
  private readonly getter: (() => unknown) | undefined;
  private isInGetter = false;
  private replaced: unknown;
  private restoredAfterTests: number | undefined;
  private mayBeCaptured = false;
  private hasEnded = false;

  constructor(
    public target: Target,
    readonly scope: Scope,
    readonly lifetime: Lifetime,
    replacement: SpyPlan | GivenValue,
  ) {
    this.responder = 'value' in replacement ? undefined : new MockSpy(this, replacement);
    this.value = 'value' in replacement ? replacement.value : this.spy;
    this.getter = 'value' in replacement ? replacement.getter : undefined;
  }

  get isLive(): boolean {
    return this.getter !== undefined;
  }

  get spy(): SpyInstance | undefined {
    return this.responder?.spy;
  }

  get startsWithScope(): boolean {
    return this.lifetime === 'scope';
  }

  get isActive(): boolean {
    return activeMocks.has(this);
  }

  get wasRestored(): boolean {
    return this.restoredAfterTests !== undefined;
  }

  get isJustRestored(): boolean {
    return this.restoredAfterTests === endedTests() && !this.mayBeCaptured;
  }

  start(): void {
    if (this.isActive || this.hasEnded) return;
    const original = this.target.original();
    assertNoClashingMock(this);
    const hasStandIn = this.replaced === original;
    this.replaced = original;
    if (this.responder && !hasStandIn) this.value = makeStandIn(this.responder, original);
    this.target.place(this);
    activeMocks.add(this);
    this.restoredAfterTests = undefined;
    this.hideThoseBelow();
  }

  stop(): void {
    if (!this.persistent || this.startsWithScope) this.remove();
  }

  restore(): void {
    if (this.isActive) this.restoredAfterTests = endedTests();
    this.remove();
  }

  /** As `restore`, and no later test or scope starts it again. */
  end(): void {
    this.hasEnded = true;
    this.persistent = false;
    this.restore();
  }

  /** Goes over to the same export of another copy of its module. Returns the target that it had. */
  moveTo(target: Target): Target {
    const { target: before, isActive } = this;
    this.remove();
    this.target = target;
    if (isActive) this.start();
    return before;
  }

  reset(): void {
    this.responder?.scoped.reset();
  }

  setAside(): () => void {
    return this.responder?.scoped.setAside() ?? (() => undefined);
  }

  /** Outside a test the importer is a module which is loading, and may keep what it has read. */
  handOut(): unknown {
    this.mayBeCaptured ||= openTests().length === 0;
    return this.getter ? this.ask(this.getter) : this.value;
  }

  original(): unknown {
    // By now an object may hold something else in that place.
    return this.target.needsStandIn ? this.target.original() : (this.replaced ?? this.target.original());
  }

  /** A getter may build on the export that it replaces. */
  private ask(getter: () => unknown): unknown {
    if (this.isInGetter) return this.target.original();
    this.isInGetter = true;
    try {
      return getter();
    } finally {
      this.isInGetter = false;
    }
  }

  private hideThoseBelow(): void {
    const { responder, scope, sequence } = this;
    for (const other of responder ? this.target.layers() : []) {
      if (other.scope === scope && other.sequence < sequence) other.responder?.hideBehind(responder as MockSpy);
    }
  }

  private remove(): void {
    if (activeMocks.delete(this)) this.target.remove(this);
  }
}
