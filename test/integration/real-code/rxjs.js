import * as rx from './rxjs/index';
import { TestScheduler } from './rxjs/testing/index';

const collect = (source) => rx.lastValueFrom(source.pipe(rx.materialize(), rx.toArray())).then(JSON.stringify);

export async function work() {
  const numbers = rx.range(1, 30);
  const replay = new rx.ReplaySubject(3);
  numbers.subscribe(replay);
  const streams = [
    numbers.pipe(
      rx.filter((n) => n % 2),
      rx.scan((sum, n) => sum + n),
      rx.bufferCount(4),
    ),
    numbers.pipe(
      rx.groupBy((n) => n % 3),
      rx.mergeMap((group) => group.pipe(rx.max())),
    ),
    rx.zip(
      numbers,
      rx.from('letters'),
      rx
        .generate(
          1,
          () => true,
          (n) => n * 2,
        )
        .pipe(rx.take(9)),
    ),
    rx.combineLatest({ a: rx.of(1, 2), b: Promise.resolve('b') }).pipe(rx.startWith(0), rx.pairwise()),
    rx.forkJoin([numbers, replay]).pipe(rx.expand((pair) => (pair.length < 4 ? rx.of([...pair, 0]) : rx.EMPTY))),
    rx
      .concat(
        rx.of(1),
        rx.throwError(() => 'broken'),
      )
      .pipe(rx.retry(2)),
    rx.EMPTY.pipe(
      rx.first(),
      rx.catchError((error) => rx.of(error instanceof rx.EmptyError, error.message)),
    ),
    numbers.pipe(
      rx.observeOn(rx.asapScheduler),
      rx.share(),
      rx.distinct((n) => n >> 2),
      rx.takeLast(3),
    ),
  ];
  return [...(await Promise.all(streams.map(collect))), inVirtualTime()];
}

function inVirtualTime() {
  const events = [];
  const scheduler = new TestScheduler(() => true);
  scheduler.run(({ cold }) => {
    cold('-a--bc-----d---e--|')
      .pipe(
        rx.debounceTime(2),
        rx.switchMap((key) =>
          rx.interval(2).pipe(
            rx.take(2),
            rx.map((n) => key + n),
          ),
        ),
      )
      .subscribe((value) => events.push(`${scheduler.now()}: ${value}`));
  });
  return events;
}

/** `from` asks `isArrayLike` first, and takes a string that is none for an iterable: by code points. */
export const probe = () => rx.lastValueFrom(rx.from('😀').pipe(rx.count()));
