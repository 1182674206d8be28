import { sharedState } from '../shared-state';

type AnyFunction = (...args: never[]) => unknown;

// A spy on a built-in, such as `Map.prototype.get`, is in the way of this package too. So the package marks where its
// own work starts, and where that hands over to the user. Such a spy passes our calls straight on to the original.

/** Whether the code that is running is this package's. */
export const ownWork = sharedState('ownWork', () => ({ isRunning: false }));

// Taken before any spy can be in their place, since they are used on the border.
const { apply, construct } = Reflect;

// None of these calls another: a stack trace has ten frames, and those are for the user's code.

export function asOwnWork<Result>(work: () => Result): Result {
  const before = ownWork.isRunning;
  ownWork.isRunning = true;
  try {
    return work();
  } finally {
    ownWork.isRunning = before;
  }
}

/** Makes a function for others to call, such as a hook or a trap. It names no parameter, since runners read those. */
export function ownEntry<Receiver, Args extends unknown[], Result>(
  run: (this: Receiver, ...args: Args) => Result,
): (this: Receiver, ...args: Args) => Result {
  return function entry() {
    const before = ownWork.isRunning;
    ownWork.isRunning = true;
    try {
      // eslint-disable-next-line prefer-rest-params
      return apply(run, this, arguments) as Result;
    } finally {
      ownWork.isRunning = before;
    }
  };
}

/** Calls a function of the user from within our own work. With `newTarget` it is constructed. */
export function callUser(
  callee: AnyFunction,
  receiver?: unknown,
  args: readonly unknown[] = [],
  newTarget?: AnyFunction,
): unknown {
  const before = ownWork.isRunning;
  ownWork.isRunning = false;
  try {
    return newTarget ? construct(callee, args, newTarget) : apply(callee, receiver, args);
  } finally {
    ownWork.isRunning = before;
  }
}

/** Calls a built-in on our own behalf, past the spy that is in its place. */
export function callBuiltIn(
  builtIn: AnyFunction,
  receiver: unknown,
  args: unknown[],
  newTarget?: AnyFunction,
): unknown {
  return newTarget ? construct(builtIn, args, newTarget) : apply(builtIn, receiver, args);
}
