import { NEVER, Observable, ReplaySubject, Subject } from 'rxjs';
import type { StreamControls } from './control-types';
import { playScript, readSteps, type Script } from './steps';

/** The controls of one subject. Each hands `offer` the observable that is to be used from then on. */
export function createStreamControls<T>(offer: (stream: Observable<T>, script?: Script<T>) => void): StreamControls<T> {
  let subject: ReplaySubject<T> | undefined;

  // A subject that has ended ignores whatever follows, so a new one takes over.
  const openSubject = () => (subject && !subject.isStopped ? subject : (subject = new ReplaySubject<T>(1)));
  const offerSubject = (offered = openSubject()) => {
    offer(offered);
    return offered;
  };

  return {
    nextWith: (value) => offerSubject().next(value as T),
    nextOneTimeWith(value) {
      const offered = offerSubject();
      offered.next(value as T);
      offered.complete();
    },
    throwWith: (error) => offerSubject().error(error),
    // Completing twice keeps the last value.
    complete: () => offerSubject(subject?.hasError || subject?.closed ? undefined : subject).complete(),
    returnSubject: () => offerSubject(),
    nextWithValues(steps) {
      const script = readSteps('nextWithValues', steps);
      if (steps.length > 0) offer(playScript(script, openSubject()), script);
    },
  };
}

/** An observable that carries its own controls, and can be subscribed to before they are used. */
export function createObservableProperty<T>(): Observable<T> & StreamControls<T> {
  let current: Observable<T>;
  const laterScripts = new Subject<Script<T>>();
  const controls = createStreamControls<T>((stream, script) => {
    current = stream;
    if (script) laterScripts.next(script);
  });
  controls.returnSubject();

  const property = new Observable<T>((subscriber) => {
    // These subscribers listen to the subject already, so they need the steps alone.
    subscriber.add(laterScripts.subscribe((script) => playScript(script, NEVER).subscribe(subscriber)));
    return current.subscribe(subscriber);
  });
  return Object.assign(property, controls);
}
