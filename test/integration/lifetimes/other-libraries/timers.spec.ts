import { Spy } from 'spyswap';
import { stamp } from './stamp';

const runner = typeof vi === 'undefined' ? jest : vi;
const real = setTimeout;

describe('with fake timers', () => {
  beforeEach(() => void runner.useFakeTimers());
  afterEach(() => void runner.useRealTimers());
  it('a spy records the delay', () => {
    const timer = Spy.on(globalThis, 'setTimeout').transparent();
    const done = Spy();
    setTimeout(done, 500);
    runner.advanceTimersByTime(500);
    timer.wasCalledWith(done, 500);
    done.wasCalled(1);
  });
});

describe('with fake timers on top of a spy', () => {
  afterAll(() => void runner.useRealTimers());
  it('the spy ends first', () => {
    Spy.on(globalThis, 'setTimeout');
    runner.useFakeTimers();
  });
});

it('the real timer is back, and fires', () => {
  expect(setTimeout).toBe(real);
  return new Promise((resolve) => setTimeout(resolve, 1));
});

it('the first of two mocks of an export does not let a wrong fact through', () => {
  const first = Spy.mockModule('./clock', 'now');
  Spy.mockModule('./clock', 'now');
  stamp();
  expect(() => first.now.wasNotCalled()).toThrow('hidden by a later mock');
});
