import { asyncScheduler, Observable, ReplaySubject, type Subject, type Subscriber } from 'rxjs';
import { wrongArguments } from '../values/wrong-arguments';
import { readFlag } from './flags';

/** One step of a scripted observable. Delays are in milliseconds. */
export type ValueConfig<T> =
  { value: T; delay?: number } | { errorValue: unknown; delay?: number } | { complete?: boolean; delay?: number };

interface Emission<T> {
  delay: number;
  emit(subscriber: Subscriber<T>): void;
}

export interface Script<T> {
  emissions: Emission<T>[];
  /** Counted from the subscription, not from the last emission. Absent if no step completes. */
  completionDelay?: number;
}

const STEP_KEYS = ['value', 'errorValue', 'complete'];

/** Checks `steps` and reads them up to the first that ends the stream. */
export function readSteps<T>(caller: string, steps: readonly ValueConfig<T>[]): Script<T> {
  if (!Array.isArray(steps) || !steps.every((step) => STEP_KEYS.some((key) => key in Object(step)))) {
    const form = `${caller}([{ value, delay? }, { errorValue, delay? }, { complete: true, delay? }])`;
    throw wrongArguments(`${caller} needs an array of steps`, [steps], [form]);
  }
  const emissions: Emission<T>[] = [];
  for (const step of steps as ValueConfig<T>[]) {
    const delay = step.delay ?? 0;
    if ('errorValue' in step) {
      emissions.push({ delay, emit: (subscriber) => subscriber.error(step.errorValue) });
      break;
    }
    if ('value' in step) emissions.push({ delay, emit: (subscriber) => subscriber.next(step.value) });
    if ('complete' in step && step.complete) return { emissions, completionDelay: delay };
  }
  return { emissions };
}

/** Plays `script` for each subscriber, and passes on what `pushed` emits for as long as the stream is open. */
export function playScript<T>({ emissions, completionDelay }: Script<T>, pushed: Observable<T>): Observable<T> {
  return new Observable<T>((subscriber) => {
    // The stream ends after the last emission and its closing event: the completing step, else the end of `pushed`.
    let awaited = 2;
    const arrive = () => {
      if (--awaited === 0) subscriber.complete();
    };
    emitInOrder(emissions, subscriber, arrive);
    if (completionDelay !== undefined) afterDelay(completionDelay, subscriber, arrive);
    if (subscriber.closed) return undefined;
    return pushed.subscribe({
      next: (value) => subscriber.next(value),
      error: (error) => subscriber.error(error),
      complete: () => completionDelay === undefined && arrive(),
    });
  });
}

function emitInOrder<T>(emissions: Emission<T>[], subscriber: Subscriber<T>, finish: () => void): void {
  const resume = (start: number): void => {
    for (let index = start; index < emissions.length && !subscriber.closed; index++) {
      const { delay, emit } = emissions[index]!;
      if (delay > 0) {
        return afterDelay(delay, subscriber, () => {
          emit(subscriber);
          resume(index + 1);
        });
      }
      emit(subscriber);
    }
    finish();
  };
  resume(0);
}

/** Runs `work` at once if there is no delay. Unsubscribing cancels it. */
export function afterDelay<T>(delay: number, subscriber: Subscriber<T>, work: () => void): void {
  if (delay > 0) subscriber.add(asyncScheduler.schedule(work, delay));
  else work();
}

/** An observable that plays `steps`. With `returnSubject`, also a subject whose values it passes on. */
export function createObservableWithValues<T>(
  steps: readonly ValueConfig<T>[],
  config: { returnSubject: true },
): { values$: Observable<T>; subject: Subject<T> };
export function createObservableWithValues<T>(
  steps: readonly ValueConfig<T>[],
  config?: { returnSubject?: false },
): Observable<T>;
export function createObservableWithValues<T>(
  steps: readonly ValueConfig<T>[],
  config?: { returnSubject?: boolean },
): Observable<T> | { values$: Observable<T>; subject: Subject<T> } {
  const subject = new ReplaySubject<T>(1);
  const values$ = playScript(readSteps('createObservableWithValues', steps), subject);
  return readFlag(config, 'returnSubject', 'createObservableWithValues(steps, ') ? { values$, subject } : values$;
}
