import { asapScheduler, asyncScheduler, interval, of, Subject, throwError, timer } from 'rxjs';
import { debounceTime, delay, observeOn, take } from 'rxjs/operators';
import {
  autoUnsubscribe,
  fakeTime,
  ObserverSpy,
  queueForAutoUnsubscribe,
  resetAutoUnsubscribe,
  SubscriberSpy,
  subscribeSpyTo,
} from 'spyswap/auto-spies';
import { failsWith, identical, rejectionOf, same, thrownBy } from '../checks';

describe('an observer spy', () => {
  let source, spy;
  beforeEach(() => void (source = new Subject()).subscribe((spy = new ObserverSpy())));

  it('has nothing to report at first', () => {
    same([spy.getValues(), spy.getValuesLength(), spy.getError()], [[], 0, undefined]);
    same([spy.getFirstValue(), spy.getLastValue()], [undefined, undefined]);
    same([spy.receivedNext(), spy.receivedError(), spy.receivedComplete()], [false, false, false]);
  });

  it('collects values in a live array, undefined included', () => {
    const values = spy.getValues();
    source.next(undefined);
    same(spy.receivedNext(), true);
    source.next('b');
    source.complete();
    same([values, spy.getValuesLength(), spy.getLastValue(), spy.receivedComplete()], [[undefined, 'b'], 2, 'b', true]);
    same([spy.getValueAt(1), spy.getValueAt(-1)], ['b', undefined]);
  });

  it('records an error silently, and not as a completion', async () => {
    const failed = spy.onError();
    source.error('broken');
    await Promise.all([failed, spy.onError()]);
    same([spy.getError(), spy.receivedError(), spy.receivedComplete()], ['broken', true, false]);
    same(new ObserverSpy().error('broken'), undefined);
  });

  it('tells everyone who waits for completion, also afterwards', async () => {
    const heard = [];
    const promises = [spy.onComplete(), spy.onComplete()];
    spy.onComplete(() => heard.push('first'));
    spy.onComplete(() => heard.push('second'));
    source.complete();
    same([spy.onComplete(() => heard.push('late')), heard], [undefined, ['first', 'second', 'late']]);
    await Promise.all([...promises, spy.onComplete()]);
  });

  it('rejects the wait for completion if the source fails', async () => {
    const early = spy.onComplete();
    source.error('broken');
    same([await rejectionOf(early), await rejectionOf(spy.onComplete())], ['broken', 'broken']);
  });
});

describe('subscribeSpyTo', () => {
  it('subscribes at once, and unsubscribes without completing', () => {
    const source = new Subject();
    const spy = subscribeSpyTo(source);
    source.next(1);
    spy.unsubscribe();
    source.next(2);
    same([spy.getValues(), spy.receivedComplete(), spy.subscription.closed], [[1], false, true]);
    same([spy instanceof ObserverSpy, new SubscriberSpy(of(1)).getFirstValue()], [true, 1]);
  });

  it('records an expected error', () => {
    const source = new Subject();
    const spy = subscribeSpyTo(source);
    identical(spy.expectErrors(), spy);
    fakeTime((flush) => (source.error('late'), flush()))();
    same([spy.getError(), subscribeSpyTo(throwError('now'), { expectErrors: true }).getError()], ['late', 'now']);
  });

  it('records an unexpected error, and rethrows it', () => {
    const spy = subscribeSpyTo(new Subject());
    same([thrownBy(() => spy.error('broken')), spy.getError()], ['broken', 'broken']);
  });

  it('shows wrong arguments and the accepted forms', () => {
    failsWith(() => subscribeSpyTo(undefined), 'needs an observable', 'subscribeSpyTo(observable, config?)');
    failsWith(() => subscribeSpyTo(of(1), { expectError: true }), '{expectError: true}', '{ expectErrors: true }');
    failsWith(() => new ObserverSpy(true), 'new ObserverSpy({ expectErrors: true })');
    failsWith(() => queueForAutoUnsubscribe(of(1)), 'queueForAutoUnsubscribe(subscription)');
  });
});

describe('autoUnsubscribe', () => {
  autoUnsubscribe();
  let subscriptions = [];

  // The same test twice, since Jasmine shuffles them: whichever runs second sees what the first one left.
  function findEarlierOnesClosed() {
    for (const subscription of subscriptions) same(subscription.closed, true);
    subscriptions = [subscribeSpyTo(new Subject()).subscription, new Subject().subscribe()];
    queueForAutoUnsubscribe(subscriptions[1]);
    for (const subscription of subscriptions) same(subscription.closed, false);
  }
  it('ends the subscriptions of a test after it', findEarlierOnesClosed);
  it('does so after each test', findEarlierOnesClosed);

  it('is undone by resetAutoUnsubscribe', () => {
    const hooks = [];
    const earlier = subscribeSpyTo(new Subject());
    resetAutoUnsubscribe();
    const later = subscribeSpyTo(new Subject());
    autoUnsubscribe((hook) => hooks.push(hook));
    hooks[0]();
    same([earlier.subscription.closed, later.subscription.closed], [true, false]);
  });

  it('takes an imported afterEach', () => {
    const hooks = [];
    autoUnsubscribe((hook) => hooks.push(hook));
    const spy = subscribeSpyTo(new Subject());
    hooks[0]();
    same(spy.subscription.closed, true);
  });
});

describe('fakeTime', () => {
  const hour = 3_600_000;

  const flushesEveryScheduler = fakeTime((flush) => {
    const sources = [
      of('delayed').pipe(delay(hour)),
      interval(hour).pipe(take(3), debounceTime(2 * hour)),
      of('soon').pipe(observeOn(asapScheduler)),
    ];
    const spies = sources.map((source) => subscribeSpyTo(source));
    const received = () => spies.flatMap((spy) => spy.getValues());
    same(received(), []);
    flush();
    same(received(), ['delayed', 2, 'soon']);
  });
  it('runs everything that is scheduled on flush', flushesEveryScheduler);

  it('declares done only if the callback does, and flushes at the end', () => {
    const body = fakeTime((flush, done) => timer(hour).subscribe(() => done(typeof flush)));
    const heard = [];
    body((value) => heard.push(value));
    same([body.length, flushesEveryScheduler.length, heard], [1, 0, ['function']]);
  });

  it('gives real time back, also after a failure', () => {
    const realSetTimeout = setTimeout;
    const body = fakeTime((flush) => flush.missing());
    failsWith(body, 'missing');
    same(asyncScheduler.now() > hour, true);
    identical(setTimeout, realSetTimeout);
  });

  it('refuses a callback without parameters', () => {
    failsWith(() => fakeTime(() => {}), 'fakeTime((flush) => { ... })');
  });
});
