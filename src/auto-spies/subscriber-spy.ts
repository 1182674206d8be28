import { Subscription, type Observable } from 'rxjs';
import { wrongArguments } from '../values/wrong-arguments';
import { queueForAutoUnsubscribe } from './auto-unsubscribe';
import { readFlag } from './flags';
import { ObserverSpy, type ObserverSpyConfig } from './observer-spy';

/** An observer spy that rethrows errors that it was not told to expect. */
export class RethrowingObserverSpy<T> extends ObserverSpy<T> {
  override error(error: unknown): void {
    super.error(error);
    if (!this.observed.expectsErrors) throw error;
  }
}

/** An observer spy that subscribes at once, and rethrows errors that it was not told to expect. */
export class SubscriberSpy<T> extends RethrowingObserverSpy<T> {
  readonly subscription: Subscription = new Subscription();

  constructor(source: Observable<T>, config?: ObserverSpyConfig) {
    super({ expectErrors: readFlag(config, 'expectErrors', 'subscribeSpyTo(observable, ') });
    if (typeof source?.subscribe !== 'function') {
      throw wrongArguments('subscribeSpyTo needs an observable', [source], ['subscribeSpyTo(observable, config?)']);
    }
    // Not `this`: RxJS 6 would take its `unsubscribe` for a teardown.
    this.subscription.add(
      source.subscribe({
        next: (value) => this.next(value),
        error: (error) => this.error(error),
        complete: () => this.complete(),
      }),
    );
  }

  unsubscribe(): void {
    this.subscription.unsubscribe();
  }
}

/** Subscribes to `source` and records what it emits. */
export function subscribeSpyTo<T>(source: Observable<T>, config?: ObserverSpyConfig): SubscriberSpy<T> {
  const spy = new SubscriberSpy(source, config);
  queueForAutoUnsubscribe(spy);
  return spy;
}
