/** Anything that can be called or constructed. */
export type Callable = (...args: never[]) => unknown;

/** What a spy knows of the member or export that it replaces. `mocks/` provides it; a free-standing spy has none. */
export interface Replacement {
  /** Exempt from `Spy.restoreAll()`. */
  persistent: boolean;
  /** The replaced value, for `getOriginal()`. */
  original(): unknown;
  /** Answers a transparent call. `newTarget` is the call's own `new.target`, which may be the spy. */
  callOriginal(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown;
  /** Puts the original back. The spy has checked that it is not persistent. */
  restore(): void;
  /** As `restore`, and nothing starts it again. */
  end?(): void;
  /** Takes over each call to the spy. It hands the calls that are the spy's own to `recordAndAnswer`. */
  intercept?(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown;
  /** The option `internalCalls`. */
  reachInternalCalls?(wanted: boolean): void;
  /** Runs after the user has given the spy a new behaviour. */
  behaviourChanged?(): void;
  /** The spies that were put above this one in the same scope, and get its calls. */
  hiddenBy?(): { readonly spy: Callable }[];
  /** Sentences for a fact that fails because calls are missing: the ways in which a call may have passed the spy by. */
  explainMissingCalls?(): string[];
}
