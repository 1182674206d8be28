import { Observable } from 'rxjs';
import { wrongArguments } from '../values/wrong-arguments';
import type { ValueConfigPerCall } from './control-types';
import { afterDelay } from './steps';

export function checkPerCallEntries(caller: string, entries: unknown, shape: string): void {
  if (Array.isArray(entries) && entries.every((entry) => 'value' in Object(entry))) return;
  throw wrongArguments(`${caller} needs an array with one entry for each call`, [entries], [`${caller}([${shape}])`]);
}

export function promiseForCall<T>({ value, delay = 0 }: ValueConfigPerCall<T>): Promise<T> {
  return delay > 0 ? new Promise((resolve) => setTimeout(() => resolve(value), delay)) : Promise.resolve(value);
}

/** What `source` emits, each value `delay` later, ending after the first unless `doNotComplete`. */
export function streamForCall<T>(source: Observable<T>, entry: ValueConfigPerCall<T>): Observable<T> {
  const { delay = 0, doNotComplete } = entry;
  return new Observable<T>((subscriber) => {
    let underway = 0;
    let ended = false;
    const completeIfDrained = () => {
      if (ended && underway === 0) subscriber.complete();
    };
    return source.subscribe({
      next(value) {
        if (ended) return;
        ended = !doNotComplete;
        underway++;
        afterDelay(delay, subscriber, () => {
          subscriber.next(value);
          underway--;
          completeIfDrained();
        });
      },
      error: (error) => subscriber.error(error),
      complete() {
        ended = true;
        completeIfDrained();
      },
    });
  });
}
