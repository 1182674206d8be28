import { declaringScope } from '../../scopes/declaring';
import { settingInForce } from '../../scopes/precedence';
import type { Rewindable } from '../../scopes/scope';
import { setBehaviour, type Behaviour } from '../../spy/behaviour';
import { forgetCalls, setCallsAside, type SpyState } from '../../spy/state';
import { assertNoClashingBehaviour } from './concurrency';

/** Has a spy start each test with no calls, and with the behaviour that the scopes around the test have given it. */
export class ScopedSpy implements Rewindable {
  constructor(
    private readonly state: SpyState,
    /** For when no scope has given it one. */
    private readonly firstBehaviour: Behaviour,
    readonly label: string,
  ) {}

  rewind(): void {
    setBehaviour(this.state, (settingInForce(this) as Behaviour | undefined) ?? this.firstBehaviour);
  }

  reset(): void {
    forgetCalls(this.state);
    this.rewind();
  }

  setAside(): () => void {
    return setCallsAside(this.state);
  }

  /** The user has changed the behaviour, which now belongs to the current scope. */
  keepBehaviour(): void {
    const { behaviour } = this.state;
    assertNoClashingBehaviour(this);
    declaringScope().settings.set(this, behaviour);
    // To find the scope may have started a test, and rewound the spy.
    if (this.state.behaviour !== behaviour) this.rewind();
  }
}
