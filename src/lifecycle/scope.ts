import type { Behaviour } from '../spy/behaviour';

/** What a scope asks of the mocks that were declared in it. */
export interface ScopedMock {
  /** A mock of a module is in place whenever its scope is held; one of an object only once `initMocks` has run. */
  readonly startsWithScope: boolean;
  /** Set where only the runner knows which tests a mock is for. */
  appliesNow?: () => boolean;
  start(): void;
  /** Its scope is no longer held. */
  end(): void;
  /** Goes back to the start of the behaviour that the held scopes have set. */
  rewind(): void;
  forgetCalls(): void;
}

/** Deeper than suites are ever nested: a test's mocks win even before it is known in which suite the test is. */
const TEST_DEPTH = 1e6;

const GUEST_DEPTH = TEST_DEPTH / 2;

const held = new Set<Scope>();

/** A file, a suite or one run of a test. Its mocks are in force while something holds it. */
export class Scope {
  readonly mocks: ScopedMock[] = [];
  readonly suites: Scope[] = [];
  readonly behaviours = new Map<ScopedMock, Behaviour>();
  /** Of two mocks of one thing, that of the deeper scope wins. */
  depth: number;
  hasTests = false;
  hasHooks = false;
  private holds = 0;

  constructor(
    readonly kind: 'file' | 'suite' | 'test',
    readonly parent?: Scope,
    readonly title?: string,
  ) {
    this.depth = Math.max(kind === 'test' ? TEST_DEPTH : 0, (parent?.depth ?? 0) + 1);
    if (kind === 'suite') parent?.suites.push(this);
  }

  get isHeld(): boolean {
    return this.holds > 0;
  }

  /** A file without tests, such as a set-up file, is there for those of all other files. */
  get coversRun(): boolean {
    return this.depth === 0;
  }

  /** The scope and those around it, outermost first. */
  chain(): Scope[] {
    return [...(this.parent?.chain() ?? []), this];
  }

  isWithin(other: Scope): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  hold(): void {
    if (this.holds++ > 0) return;
    this.parent?.hold();
    held.add(this);
    for (const mock of this.behaviours.keys()) mock.rewind();
    for (const mock of this.mocks) if (mock.startsWithScope) mock.start();
  }

  release(): void {
    if (--this.holds > 0) return;
    held.delete(this);
    if (this.kind !== 'test') this.depth %= GUEST_DEPTH;
    for (const mock of this.behaviours.keys()) mock.rewind();
    try {
      eachInSpiteOfErrors([...this.mocks].reverse(), (mock) => mock.end());
    } finally {
      this.parent?.release();
    }
  }

  /** A hook of this scope is about to run inside another's suite. Until it is released, its own mocks win. */
  becomeGuest(): void {
    if (!this.isHeld && this.kind !== 'test') this.depth += GUEST_DEPTH;
  }

  /** Holds a file that nothing else holds, for good, and below the mocks of every test file. */
  coverRun(): void {
    this.depth = 0;
    this.hold();
  }
}

/** Outermost first. */
export function heldScopes(): Scope[] {
  return [...held].sort((a, b) => a.depth - b.depth);
}

/** The behaviour that the deepest of the held scopes has given to a mock. */
export function scopedBehaviour(mock: ScopedMock): Behaviour | undefined {
  let deepest: Scope | undefined;
  for (const scope of held) if (scope.behaviours.has(mock) && scope.depth >= (deepest?.depth ?? 0)) deepest = scope;
  return deepest?.behaviours.get(mock);
}

/** One step that fails leaves nothing else patched. The first error is thrown at the end. */
export function eachInSpiteOfErrors<Item>(items: Iterable<Item>, step: (item: Item) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      step(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
