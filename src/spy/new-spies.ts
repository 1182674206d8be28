import { sharedState } from '../shared-state';
import { ownEntry } from '../values/own-work';
import type { SpyState } from './state';

export type SpyObserver = (state: SpyState) => void;

const observing = sharedState<{ observer: SpyObserver | undefined }>('newSpies', () => ({ observer: undefined }));

/**
 * Reports each spy that is made during `run`, before it has a behaviour. A deep spy that is made then reports its
 * descendants too, whenever they are first read. Where observers nest, only the innermost hears of a spy.
 */
export function observeNewSpies<Result>(onCreate: SpyObserver, run: () => Result): Result {
  const outer = observing.observer;
  observing.observer = ownEntry(onCreate);
  try {
    return run();
  } finally {
    observing.observer = outer;
  }
}

export function currentObserver(): SpyObserver | undefined {
  return observing.observer;
}
