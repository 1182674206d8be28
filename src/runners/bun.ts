import { peek, tagOf } from '../values/kinds';
import { callOn, globals, path, register } from './probing';
import type { Register, RunnerKind } from './runner';

type Expect = (actual: unknown) => { toEqual(expected: unknown): void };

const isBun = peek(globals, 'Bun') !== undefined;

/** With `--rerun-each`, Bun runs one file several times in a row, and drops its hooks in between. */
let rounds = 0;

export const bun: RunnerKind = {
  // Bun has no globals: it adds an import to each file that uses their names.
  ownHooks: testModule,
  recognise(hooks) {
    const file = path(globals, 'Bun', 'main');
    if (!file) return undefined;
    return {
      hooks,
      runKey: [file, rounds],
      files: 'in turn',
      testFile: file,
      confinesHooks: true,
      runsAfterEachInOrder: true,
      joined({ hasRootHooks }) {
        if (hasRootHooks) register(hooks.afterAll, () => void rounds++);
        else rounds++;
      },
      // These run after the `afterEach` hooks, in the order in which they were added.
      putOffEnd: (end) => register(peek(testModule(), 'onTestFinished') as Register | undefined, end),
    };
  },
  dialect: {
    // Bun's matchers are native objects with no `asymmetricMatch`.
    nativeMatcher: (value) =>
      isBun && /^Expect[A-Z]/.test(tagOf(value)) ? (actual) => isEqual(actual, value) : undefined,
  },
};

function testModule(): unknown {
  return callOn(globals.Bun, 'jest', path(globals, 'Bun', 'main'));
}

function isEqual(actual: unknown, matcher: unknown): boolean {
  try {
    (peek(testModule(), 'expect') as Expect)(actual).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}
