import { wrongArguments } from '../values/wrong-arguments';
import { inVirtualTime } from './virtual-time';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- runners disagree on `done`, and on what a test returns
type RunnerSpecific = any;
type TestBody = (done?: RunnerSpecific) => RunnerSpecific;

/** Makes a test body that runs `callback` in RxJS virtual time. `flush()` runs everything that is scheduled. */
export function fakeTime(callback: (flush: () => void, done: RunnerSpecific) => unknown): TestBody {
  if (typeof callback !== 'function' || callback.length === 0) {
    const forms = ['fakeTime((flush) => { ... })', 'fakeTime((flush, done) => { ... })'];
    throw wrongArguments('fakeTime needs a callback that declares the parameter flush', [callback], forms);
  }
  // Runners wait for `done` if the body declares a parameter.
  if (callback.length === 1) {
    return function (this: unknown) {
      return inVirtualTime((flush) => callback.call(this, flush, undefined));
    };
  }
  return function (this: unknown, done: unknown) {
    inVirtualTime((flush) => callback.call(this, flush, done));
  };
}
