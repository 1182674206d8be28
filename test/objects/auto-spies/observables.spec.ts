import { asyncScheduler, isObservable, of, ReplaySubject } from 'rxjs';
import { map, switchMap } from 'rxjs/operators';
import { createFunctionSpy, createObservableWithValues, fakeTime } from 'spyswap/auto-spies';
import { eventsOf, failsWith, identical, same } from '../checks';

/** What arrives and when, as 'event@milliseconds'. */
function timeline(observable) {
  return fakeTime((flush) => {
    const events = [];
    const note = (event) => events.push(`${event}@${asyncScheduler.now()}`);
    observable.subscribe({ next: note, error: (error) => note(`error ${error}`), complete: () => note('complete') });
    flush();
    return events.join(' ');
  })();
}

describe('the observable controls', () => {
  let f;
  beforeEach(() => void (f = createFunctionSpy('watch')));

  it('give a real observable, which can be piped and flattened', () => {
    f.and.nextWith(2);
    same([isObservable(f()), eventsOf(f().pipe(map((n) => n * 2)))], [true, [4]]);
    same(eventsOf(of(1).pipe(switchMap(f))), [2]);
  });

  it('push to current subscribers, and replay the latest value to later ones', () => {
    f.and.nextWith(1);
    const early = eventsOf(f());
    f.and.nextWith(2);
    same([early, eventsOf(f())], [[1, 2], [2]]);
  });

  it('emit once and complete', () => {
    f.and.nextOneTimeWith(1);
    same(eventsOf(f()), [1, 'complete']);
  });

  it('end the stream after its last value, without making the call throw', () => {
    f.and.nextWith(1);
    f.and.throwWith('broken');
    same(eventsOf(f()), [1, { error: 'broken' }]);
    f.and.nextWith(2);
    f.and.complete();
    same(eventsOf(f()), [2, 'complete']);
  });

  it('start a new subject after the stream has ended', () => {
    for (const end of ['complete', 'throwWith', 'nextOneTimeWith']) {
      f.and[end]('ended');
      f.and.nextWith(end);
      same(eventsOf(f()), [end]);
    }
  });

  it('hand out the subject that calls return', () => {
    const subject = f.and.returnSubject();
    identical(f(), subject);
    f.and.nextWith(1);
    same([subject instanceof ReplaySubject, eventsOf(subject)], [true, [1]]);
  });

  it('take over from another default, and give way to one', () => {
    f.and.returnValue('plain');
    f.and.nextWith(1);
    same([eventsOf(f()), f.and.returnValue('plain')()], [[1], 'plain']);
  });

  it('have a subject for each rule, and a new one when the arguments are configured again', () => {
    f.and.nextWith('default');
    f.calledWith(1).nextWith('one');
    const early = eventsOf(f(1));
    f.calledWith(1).nextWith('again');
    same([early, eventsOf(f(1)), eventsOf(f(2))], [['one'], ['again'], ['default']]);
    f.mustBeCalledWith(3).throwWith('three');
    same(eventsOf(f(3)), [{ error: 'three' }]);
  });

  it('play steps, then the value that the subject holds, then what is pushed', () => {
    f.and.nextWith('held');
    f.and.nextWithValues([{ value: 1 }, { value: 2 }]);
    const events = eventsOf(f());
    f.and.nextWith('pushed');
    same(events, [1, 2, 'held', 'pushed']);
  });

  it('change nothing for an empty list', () => {
    f.and.returnValue('plain');
    f.and.nextWithValues([]);
    same([f.and.nextWithPerCall([]), f()], [[], 'plain']);
  });

  it('queue one observable for each call, and repeat none', () => {
    f.and.nextWithPerCall([{ value: 1 }, { value: 2, delay: 30 }]);
    same([eventsOf(f()), timeline(f()), f()], [[1, 'complete'], '2@30 complete@30', undefined]);
    failsWith(() => f.and.nextWithPerCall({ value: 1 }), 'nextWithPerCall([{ value, delay?, doNotComplete? }])');
  });

  it('return the subjects of the queue, to replace or add values', () => {
    const [first, second] = f.and.nextWithPerCall([{ value: 1 }, { value: 2, doNotComplete: true }]);
    first.next('replaced');
    const [replaced, open] = [eventsOf(f()), eventsOf(f())];
    second.next(3);
    same(replaced, ['replaced', 'complete']);
    same(open, [2, 3]);
  });
});

describe('steps', () => {
  const play = (...steps) => timeline(createObservableWithValues(steps));

  it('play afresh for each subscriber, at once up to the first delay, and stay open', () => {
    const values$ = createObservableWithValues([{ value: 1 }, { value: 2, delay: 10 }, { value: 3 }]);
    same([timeline(values$), timeline(values$)], ['1@0 2@10 3@10', '1@0 2@10 3@10']);
    const events = [];
    values$.subscribe((value) => events.push(value)).unsubscribe();
    same(events, [1]);
  });

  it('add up the delays of values and errors', () => {
    same(play({ value: 1, delay: 10 }, { value: 2, delay: 5 }, { errorValue: 'x', delay: 5 }), '1@10 2@15 error x@20');
  });

  it('count the delay of a completion from the start, but never let it overtake a value', () => {
    same(play({ value: 1, delay: 10 }, { complete: true, delay: 25 }), '1@10 complete@25');
    same(play({ value: 1, delay: 10 }, { complete: true, delay: 5 }), '1@10 complete@10');
  });

  it('end at an error or a completion, and skip complete: false', () => {
    same(play({ complete: false }, { value: 1 }, { complete: true }, { value: 2 }), '1@0 complete@0');
    same(play({ errorValue: 'x' }, { value: 1 }), 'error x@0');
  });

  it('keep falsy values and errors', () => {
    const values = [0, false, '', null, undefined];
    const steps = [...values.map((value) => ({ value })), { errorValue: 0 }];
    same(eventsOf(createObservableWithValues(steps)), [...values, { error: 0 }]);
  });

  it('can come with a subject, whose values pass through', () => {
    const { values$, subject } = createObservableWithValues([{ value: 1 }], { returnSubject: true });
    const events = eventsOf(values$);
    subject.next(2);
    subject.complete();
    same(events, [1, 2, 'complete']);
  });

  it('wait in real time too', async () => {
    const values$ = createObservableWithValues([{ value: 1, delay: 2 }]);
    same(await new Promise((resolve) => values$.subscribe(resolve)), 1);
  });

  it('are checked, and so is the config', () => {
    failsWith(() => createObservableWithValues([1, 2]), '[1, 2]', '{ value, delay? }');
    failsWith(() => createObservableWithValues([], { subject: true }), '{subject: true}', '{ returnSubject: true }');
  });
});
