import { sharedState } from '../shared-state';

/** The two members by whose classes Jasmine knows a spy. */
export interface JasmineSpy {
  and: object;
  calls: object;
}

/** What spies and comparisons do to suit the runner's `expect`. The files in `runners/` fill it in. */
export interface Dialect {
  /** Whether the runner asks how the promises that a spy has returned were settled. */
  readsSettledResults(): boolean;
  /** Makes a spy of Jasmine's, where that is the runner. */
  jasmineSpyFactory(): (() => JasmineSpy) | undefined;
  /** For a matcher that only the runner's own `expect` can run: a function that does so. */
  nativeMatcher(value: unknown): ((actual: unknown) => boolean) | undefined;
}

export const dialect = sharedState<Dialect>('dialect', () => ({
  readsSettledResults: () => false,
  jasmineSpyFactory: () => undefined,
  nativeMatcher: () => undefined,
}));
