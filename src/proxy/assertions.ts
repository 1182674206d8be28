import { sharedState } from '../shared-state';
import { mismatchOf } from '../values/comparison';
import { describeDifference } from '../values/describe-difference';
import { findDifference } from '../values/difference';
import { type Compared, failure } from '../values/failure';
import { peek } from '../values/kinds';
import { SAME_DATA } from '../values/same-data';
import { serialize } from '../values/serialize';
import { wrongArguments } from '../values/wrong-arguments';

/** What proxy spies assert with. chai's `assert` is one. */
export interface Assert {
  strictEqual(actual: unknown, expected: unknown, message?: string): void;
  isAbove(actual: number, expected: number, message?: string): void;
  deepStrictEqual(actual: unknown, expected: unknown, message?: string): void;
}

const METHODS = ['strictEqual', 'isAbove', 'deepStrictEqual'];

/** The built-in assertions. A failure ends with `context()`, which is not worked out for one that passes. */
function createAssert(context: () => string): Assert {
  const fail = (message = 'The assertion failed.', details: string, compared?: Compared) =>
    failure(`${message}\n\n${details}${context()}`, compared);
  const sideBySide = (actual: unknown, expected: unknown, relation = '') =>
    `Expected: ${relation}${serialize(expected)}\nActual:   ${serialize(actual)}`;

  return {
    strictEqual(actual, expected, message) {
      if (actual !== expected) throw fail(message, sideBySide(actual, expected), { actual, expected });
    },
    isAbove(actual, expected, message) {
      if (!(actual > expected)) throw fail(message, sideBySide(actual, expected, 'more than '));
    },
    deepStrictEqual(actual, expected, message) {
      const difference = findDifference(actual, expected, SAME_DATA);
      if (!difference) return;
      const { thrown } = mismatchOf(difference);
      if (thrown) throw thrown.error;
      throw fail(message, `${sideBySide(actual, expected)}\n\n    ${describeDifference(difference)}`, {
        actual,
        expected,
      });
    },
  };
}

const state = sharedState('assertions', () => {
  const builtIn = createAssert(() => '');
  return { builtIn, installed: builtIn };
});

/** The assertions in use right now. The built-in ones add `listCalls()` to a failure. */
export function currentAssert(listCalls: () => string): Assert {
  if (state.installed !== state.builtIn) return state.installed;
  return createAssert(() => `\n\nActually there were:\n\n${listCalls()}`);
}

/** Chooses the assertions behind `isCalled` and `isCalledWith`, for all proxy spies. */
export class AssertionFactory {
  static get assert(): Assert {
    return state.installed;
  }

  static configure<Given extends Assert>(assert: Given): Given {
    const missing = METHODS.filter((method) => typeof peek(assert, method) !== 'function');
    if (missing.length > 0) {
      const forms = [`AssertionFactory.configure({ ${METHODS.join(', ')} })`];
      throw wrongArguments(`AssertionFactory.configure misses the functions ${missing.join(', ')}`, [assert], forms);
    }
    return (state.installed = assert);
  }

  /** Brings the built-in assertions back at once. They are in use from the start. */
  static configureDefault(): Promise<Assert> {
    return Promise.resolve((state.installed = state.builtIn));
  }
}
