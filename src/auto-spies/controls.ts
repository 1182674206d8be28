import { ReplaySubject } from 'rxjs';
import { rejectedPromise, resolvedPromise } from '../spy/settlements';
import type { ObservableControls, PromiseControls } from './control-types';
import { checkPerCallEntries, promiseForCall, streamForCall } from './per-call';
import { createStreamControls } from './stream-controls';

export type Reply = () => unknown;

/** What the controls configure: the default of a spy, or one of its rules. */
export interface ReplyTarget {
  /** For every call from now on, once the queue is empty. */
  setStanding(reply: Reply): void;
  /** For the next calls, one each. */
  setQueue(replies: Reply[]): void;
}

export function createControls<T>(target: ReplyTarget): PromiseControls<T> & ObservableControls<T> {
  const enqueue = (replies: Reply[]) => replies.length > 0 && target.setQueue(replies);
  return {
    resolveWith(value) {
      const promise = resolvedPromise(value);
      target.setStanding(() => promise);
    },
    rejectWith: (reason) => target.setStanding(() => rejectedPromise(reason)),
    resolveWithPerCall(entries) {
      checkPerCallEntries('resolveWithPerCall', entries, '{ value, delay? }');
      enqueue(entries.map((entry) => () => promiseForCall(entry)));
    },

    ...createStreamControls<T>((stream) => target.setStanding(() => stream)),
    nextWithPerCall(entries) {
      checkPerCallEntries('nextWithPerCall', entries, '{ value, delay?, doNotComplete? }');
      const subjects = entries.map(({ value }) => {
        const subject = new ReplaySubject<T>(1);
        subject.next(value);
        return subject;
      });
      enqueue(entries.map((entry, index) => () => streamForCall(subjects[index]!, entry)));
      return subjects;
    },
  };
}
