import { wrongArguments } from '../values/wrong-arguments';
import { inVirtualTime } from './virtual-time';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each runner has its own type for `done`
type Done = any;

/** Makes a test body that runs `callback` in RxJS virtual time. `flush()` runs everything that is scheduled. */
export function fakeTime<Result>(callback: (flush: () => void) => Result): () => Result;
export function fakeTime(callback: (flush: () => void, done: Done) => unknown): (done: Done) => void;
export function fakeTime(callback: (flush: () => void, done?: Done) => unknown): (done?: Done) => unknown {
  if (typeof callback !== 'function' || callback.length === 0) {
    const forms = ['fakeTime((flush) => { ... })', 'fakeTime((flush, done) => { ... })'];
    throw wrongArguments('fakeTime needs a callback that declares the parameter flush', [callback], forms);
  }
  // Runners wait for `done` if the body declares a parameter.
  if (callback.length === 1) {
    return function (this: unknown) {
      return inVirtualTime((flush) => callback.call(this, flush));
    };
  }
  return function (this: unknown, done: Done) {
    inVirtualTime((flush) => callback.call(this, flush, done));
  };
}
