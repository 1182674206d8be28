/** Something that a scope starts, stops and rewinds. */
export interface ScopeMember {
  /** It runs whenever its scope is held. Otherwise something else starts it, and the scope only stops it. */
  readonly startsWithScope: boolean;
  /** Set where only the runner knows which tests it is for. */
  appliesNow?: () => boolean;
  start?(): void;
  stop?(): void;
  /** Goes back to where a test starts from. */
  reset?(): void;
  /** Puts away what a test has left in it, ahead of a subtest. Returns the step that brings it back. */
  setAside?(): () => void;
}

/** Something to which each scope may give a setting. */
export interface Rewindable {
  /** Takes up, from its start, the setting of the scope that wins now. */
  rewind(): void;
}

/** A `fixture` is one that outlasts a test. */
export type ScopeKind = 'file' | 'suite' | 'fixture' | 'test';

const held = new Set<Scope>();

/** A file, a suite or one run of a test. Its members are in force while something holds it. */
export class Scope {
  readonly members: ScopeMember[] = [];
  readonly suites: Scope[] = [];
  readonly settings = new Map<Rewindable, unknown>();
  /** A file without tests, such as a set-up file, is there for those of all other files. */
  coversRun = false;
  /** It is held only because one of its hooks runs for a test that is not in it. */
  isVisiting = false;
  /** It is the scope of a file that the compile step has taken for a test file. */
  isTestFile = false;
  /** Its hooks pass over the tests of other files, as they would under Jest or Vitest. */
  confinesHooks = false;
  hasTests = false;
  hasHooks = false;
  private holds = 0;

  constructor(
    readonly kind: ScopeKind,
    readonly parent?: Scope,
    readonly title?: string,
  ) {
    if (kind === 'suite') parent?.suites.push(this);
  }

  get isHeld(): boolean {
    return this.holds > 0;
  }

  get outermost(): Scope {
    return this.parent?.outermost ?? this;
  }

  /** The scope and those around it, outermost first. */
  chain(): Scope[] {
    return [...(this.parent?.chain() ?? []), this];
  }

  isWithin(other: Scope): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** For a scope that is held: starts something now, and from then on along with the scope. */
  startAndKeep(start: () => void, stop: () => void): void {
    this.members.push({ startsWithScope: true, start, stop });
    start();
  }

  hold(): void {
    if (this.holds++ > 0) return;
    this.parent?.hold();
    held.add(this);
    for (const each of this.settings.keys()) each.rewind();
    for (const member of this.members) if (member.startsWithScope) member.start?.();
  }

  release(): void {
    if (--this.holds > 0) return;
    held.delete(this);
    this.isVisiting = false;
    for (const each of this.settings.keys()) each.rewind();
    try {
      eachInSpiteOfErrors([...this.members].reverse(), (member) => member.stop?.());
    } finally {
      this.parent?.release();
    }
  }

  /** Holds a scope that nothing else holds, until it is released by name. */
  coverRun(): void {
    this.coversRun = true;
    this.hold();
  }
}

/** In the order in which they were first held. */
export function everyHeldScope(): Iterable<Scope> {
  return held;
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
