import type { Observer } from 'rxjs';
import { readFlag } from './flags';

export interface ObserverSpyConfig {
  /** Keeps `subscribeSpyTo` from rethrowing an error of the source. */
  expectErrors?: boolean;
}

interface Observed<T> {
  values: T[];
  error: unknown;
  failed: boolean;
  completed: boolean;
  expectsErrors: boolean;
  waiters: (() => void)[];
}

/** An observer that records what it receives. */
export class ObserverSpy<T> implements Observer<T> {
  // RxJS 6 calls an observer through `Object.create(observer)`, where fields assigned on `this` would be lost.
  protected readonly observed: Observed<T>;

  constructor(config?: ObserverSpyConfig) {
    const expectsErrors = readFlag(config, 'expectErrors', 'new ObserverSpy(');
    this.observed = { values: [], error: undefined, failed: false, completed: false, expectsErrors, waiters: [] };
  }

  next(value: T): void {
    this.observed.values.push(value);
  }

  error(error: unknown): void {
    this.observed.error = error;
    this.observed.failed = true;
    this.notifyWaiters();
  }

  complete(): void {
    this.observed.completed = true;
    this.notifyWaiters();
  }

  /** Resolves once the source has completed, and rejects with its error if it fails instead. */
  onComplete(): Promise<void>;
  /** Runs `callback` once the source has completed: at once, if it already has. */
  onComplete(callback: () => void): void;
  onComplete(callback?: () => void): Promise<void> | void {
    const { observed } = this;
    if (callback) return this.whenEnded(() => observed.completed && callback());
    return new Promise((resolve, reject) => {
      this.whenEnded(() => (observed.completed ? resolve() : reject(observed.error)));
    });
  }

  /** Resolves once the source has failed. */
  onError(): Promise<void> {
    return new Promise((resolve) => this.whenEnded(() => this.observed.failed && resolve()));
  }

  /** Too late for an error that comes while subscribing: pass `{ expectErrors: true }` for that. */
  expectErrors(): this {
    this.observed.expectsErrors = true;
    return this;
  }

  /** The live array, which later values are added to. */
  getValues(): T[] {
    return this.observed.values;
  }

  getValuesLength(): number {
    return this.observed.values.length;
  }

  // Typed as `T`, like an array element, so that `getFirstValue().id` compiles in existing suites.
  getValueAt(index: number): T {
    return this.observed.values[index] as T;
  }

  getFirstValue(): T {
    return this.getValueAt(0);
  }

  getLastValue(): T | undefined {
    return this.getValueAt(this.getValuesLength() - 1);
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- RxJS leaves errors untyped; tests read their members
  getError(): any {
    return this.observed.error;
  }

  receivedNext(): boolean {
    return this.getValuesLength() > 0;
  }

  receivedError(): boolean {
    return this.observed.failed;
  }

  receivedComplete(): boolean {
    return this.observed.completed;
  }

  private whenEnded(waiter: () => void): void {
    if (this.observed.completed || this.observed.failed) waiter();
    else this.observed.waiters.push(waiter);
  }

  private notifyWaiters(): void {
    const errors: unknown[] = [];
    for (const waiter of this.observed.waiters.splice(0)) {
      try {
        waiter();
      } catch (error) {
        // A failed assertion in one callback must not leave the other waiters hanging.
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
