import { learnDialects } from '../runners';

export { autoUnsubscribe, queueForAutoUnsubscribe, resetAutoUnsubscribe } from './auto-unsubscribe';
export { createSpyFromClass, provideAutoSpy } from './class-spy';
export type { ValueConfigPerCall } from './control-types';
export { fakeTime } from './fake-time';
export { createFunctionSpy, createFunctionSpy as createSpyFunction } from './function-spy';
export { ObserverSpy, type ObserverSpyConfig } from './observer-spy';
export type { ClassSpyConfiguration, FunctionSpy, Spy } from './spy-types';
export { createObservableWithValues, type ValueConfig } from './steps';
export { SubscriberSpy, subscribeSpyTo } from './subscriber-spy';

learnDialects();
