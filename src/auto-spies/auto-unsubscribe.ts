import { Subscription, type Unsubscribable } from 'rxjs';
import { sharedState } from '../shared-state';
import { wrongArguments } from '../values/wrong-arguments';

type AfterEach = (hook: () => void) => unknown;

/** There is no queue until `autoUnsubscribe` has been called, since nothing would ever empty it. */
const state = sharedState<{ queue?: Unsubscribable[] }>('autoUnsubscribe', () => ({}));

/**
 * After each test, ends the subscriptions of `subscribeSpyTo` and those passed to `queueForAutoUnsubscribe`.
 * Pass the runner's `afterEach` where it is not a global.
 */
export function autoUnsubscribe(afterEach = (globalThis as { afterEach?: AfterEach }).afterEach): void {
  if (typeof afterEach !== 'function') {
    throw new Error(
      'spyswap: autoUnsubscribe found no global afterEach.\n' +
        'Import afterEach from your test runner and pass it: autoUnsubscribe(afterEach).',
    );
  }
  afterEach(unsubscribeQueued);
  state.queue ??= [];
}

/** Undoes `autoUnsubscribe`: what is subscribed from now on stays so. What is queued already ends at once. */
export function resetAutoUnsubscribe(): void {
  try {
    unsubscribeQueued();
  } finally {
    state.queue = undefined;
  }
}

/** Has `subscription` ended after the current test, provided that `autoUnsubscribe` was called. */
export function queueForAutoUnsubscribe(subscription: Unsubscribable): void {
  if (typeof subscription?.unsubscribe !== 'function') {
    const forms = ['queueForAutoUnsubscribe(subscription)'];
    throw wrongArguments('queueForAutoUnsubscribe needs a subscription', [subscription], forms);
  }
  state.queue?.push(subscription);
}

function unsubscribeQueued(): void {
  // A parent subscription runs every teardown before it reports those that threw.
  const all = new Subscription();
  for (const queued of state.queue?.splice(0) ?? []) all.add(() => queued.unsubscribe());
  all.unsubscribe();
}
