/* eslint-disable @typescript-eslint/no-explicit-any -- observer-spy leaves these untyped */
// The observer spies of `spyswap/auto-spies` with the types of observer-spy, and with its rule for unexpected errors.
import type { Observable } from 'rxjs';
import * as strict from '../auto-spies';
import { RethrowingObserverSpy } from '../auto-spies/subscriber-spy';

export { autoUnsubscribe, queueForAutoUnsubscribe, resetAutoUnsubscribe, type ObserverSpyConfig } from '../auto-spies';

interface LooseQueries {
  getValues(): any[];
  onComplete(): Promise<void>;
  onComplete(callback: (value?: unknown) => void): void;
}

export type ObserverSpy<T> = LooseQueries & strict.ObserverSpy<T>;
export type SubscriberSpy<T> = LooseQueries & strict.SubscriberSpy<T>;

type Config = strict.ObserverSpyConfig;

export const ObserverSpy = RethrowingObserverSpy as new <T>(config?: Config) => ObserverSpy<T>;
export const SubscriberSpy = strict.SubscriberSpy as new <T>(
  source: Observable<T>,
  config?: Config,
) => SubscriberSpy<T>;
export const subscribeSpyTo = strict.subscribeSpyTo as <T>(source: Observable<T>, config?: Config) => SubscriberSpy<T>;
export const fakeTime = strict.fakeTime as (callback: (...args: any[]) => any) => (done?: any) => any;
