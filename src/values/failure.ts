import { ownWork } from './own-work';
import { print } from './serialize';

type AnyFunction = (...args: never[]) => unknown;

/** Errors of this package that have not yet left it, and whose stack so still starts inside it. */
const unreported = new WeakSet<object>();

export interface Compared {
  actual: unknown;
  expected: unknown;
}

/** An error for a function wrapped in `reportingToCaller` to throw. With `compared`, runners show their own diff. */
export function failure(message: string, compared?: Compared, Kind: new (message: string) => Error = Error): Error {
  const error = new Kind(message);
  if (compared) {
    const { actual, expected } = safeForRunners(compared);
    // Not enumerable: Jasmine and node:test would print them once more, and Jest 29 sends them between processes as JSON.
    Object.defineProperties(error, {
      actual: { value: actual, writable: true, configurable: true },
      expected: { value: expected, writable: true, configurable: true },
    });
  }
  unreported.add(error);
  return error;
}

/** A runner walks both values with no guard, so one that is huge, deep or unreadable would hide the failure. */
function safeForRunners(compared: Compared): Compared {
  const actual = print(compared.actual);
  const expected = print(compared.expected);
  return actual.whole && expected.whole ? compared : { actual: actual.text, expected: expected.text };
}

export function isUnreportedFailure(error: unknown): boolean {
  return unreported.has(error as object);
}

/** Makes the line that called `callee` the top frame of the error, in engines that can. */
export function pointAtCaller<Thrown extends object>(error: Thrown, callee: AnyFunction): Thrown {
  (Error as { captureStackTrace?(error: object, callee: unknown): void }).captureStackTrace?.(error, callee);
  return error;
}

/** Runs the work of a public function. A `failure` from it points at that function's caller; other errors pass as they are. */
export function runAs<Result>(callee: AnyFunction, work: () => Result): Result {
  const wasOwn = ownWork.isRunning;
  ownWork.isRunning = true;
  try {
    return work();
  } catch (error) {
    throw unreported.delete(error as object) ? pointAtCaller(error as object, callee) : error;
  } finally {
    ownWork.isRunning = wasOwn;
  }
}

/** Makes a public function of `run`, whose failures point at the user's line. */
export function reportingToCaller<Receiver, Args extends unknown[], Result>(
  run: (this: Receiver, ...args: Args) => Result,
): (this: Receiver, ...args: Args) => Result {
  return function reporting(...args): Result {
    return runAs(reporting, () => run.apply(this, args));
  };
}
