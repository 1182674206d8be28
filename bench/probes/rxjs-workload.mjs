import * as rx from './rxjs/index';
import { timeWork } from './time-work.mjs';

/** Many short subscriptions: they cross modules far more often than one long stream does. */
function work() {
  let total = 0;
  const subject = new rx.Subject();
  rx.merge(rx.range(0, 200), subject)
    .pipe(
      rx.filter((n) => n % 3 !== 0),
      rx.mergeMap((n) => rx.of(n, n + 1).pipe(rx.map((each) => each * 2))),
      rx.switchMap((n) => rx.combineLatest([rx.of(n), rx.from([1, 2])])),
      rx.scan((sum, [a, b]) => sum + a + b, 0),
      rx.bufferCount(5),
      rx.share(),
    )
    .subscribe((sums) => (total += sums.length + sums[0]));
  for (let n = 0; n < 200; n++) subject.next(n);
  subject.complete();
  return total;
}

timeWork(work, { runsPerBatch: 25, per: 1e6 });
