import { eachInSpiteOfErrors } from '../../scopes/scope';
import { reportingToCaller } from '../../values/failure';
import { define } from '../../values/kinds';
import type { Mock } from './mock';

/** Lets the result of a call be declared with `using`, which ends all its mocks for good. */
export function endingWithBlock<Result extends object>(result: Result, mocks: readonly Mock[]): Result {
  const end = reportingToCaller(() => eachInSpiteOfErrors([...mocks].reverse(), (mock) => mock.end()));
  // Where the engine has no such symbol, Babel and esbuild look under the second.
  for (const key of [(Symbol as { dispose?: symbol }).dispose, Symbol.for('Symbol.dispose')]) {
    if (key) define(result, key, end);
  }
  return result;
}
