import {
  animationFrameScheduler,
  asapScheduler,
  asyncScheduler,
  queueScheduler,
  ReplaySubject,
  VirtualTimeScheduler,
  type SchedulerLike,
} from 'rxjs';

type Undo = () => void;

/**
 * Runs `body` with the RxJS schedulers on a virtual clock, then runs whatever is still scheduled.
 *
 * This is what `TestScheduler.run` does, but no specifier reaches that class everywhere: RxJS 6 has no exports map, so
 * Node and webpack refuse `rxjs/testing` in an ES module, and RxJS 7 hides the file behind it.
 */
export function inVirtualTime<Result>(body: (flush: () => void) => Result): Result {
  const clock = new VirtualTimeScheduler();
  const undos = [
    ...[asyncScheduler, asapScheduler, animationFrameScheduler, queueScheduler].flatMap((s) => redirect(s, clock)),
    redirectTimestamps(clock),
    redirectErrorReports(clock),
  ];
  try {
    const result = body(() => clock.flush());
    clock.flush();
    return result;
  } finally {
    for (const undo of undos) undo();
  }
}

function redirect(scheduler: SchedulerLike, clock: SchedulerLike): Undo[] {
  const realSchedule = scheduler.schedule.bind(scheduler);
  const schedule: typeof realSchedule = (work: never, delay?: number, state?: unknown) => {
    const isSynchronous = scheduler === queueScheduler && !delay;
    return isSynchronous ? realSchedule(work, delay, state) : clock.schedule(work, delay, state);
  };
  return [override(scheduler, 'schedule', schedule), override(scheduler, 'now', () => clock.now())];
}

/** In RxJS 7, `timestamp` and replay windows ask a provider instead of a scheduler. Only a subject gives it away. */
function redirectTimestamps(clock: SchedulerLike): Undo {
  const { _timestampProvider: provider } = new ReplaySubject() as unknown as { _timestampProvider?: object };
  return provider ? override(provider, 'delegate', clock) : () => {};
}

/**
 * RxJS 7 rethrows what a subscriber throws, a failed assertion for one, from `setTimeout(report, undefined)`. On the
 * virtual clock it fails the test that caused it. Every other timer stays real.
 */
function redirectErrorReports(clock: SchedulerLike): Undo {
  const realSetTimeout = globalThis.setTimeout;
  let active = true;
  const redirected = new Proxy(realSetTimeout, {
    apply(target, receiver, args: [() => void, unknown?]) {
      const isReport = active && args.length === 2 && args[1] === undefined;
      return isReport ? clock.schedule(args[0]) : Reflect.apply(target, receiver, args);
    },
  });
  globalThis.setTimeout = redirected;
  return () => {
    active = false;
    // Fake timers that the body installed stay in place.
    if (globalThis.setTimeout === redirected) globalThis.setTimeout = realSetTimeout;
  };
}

function override(owner: object, key: string, value: unknown): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  return () => (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
}
