import { equal, throws } from 'node:assert/strict';
import { Spy } from 'spyswap';

const real = () => 'real';
const timers = { wait: real };

/** Works as fake timers do. Returns the step that puts back whatever it has found. */
function install() {
  const found = timers.wait;
  timers.wait = () => 'fake';
  return () => void (timers.wait = found);
}

const isReal = () => it('and the real one is back', () => equal(timers.wait, real));

describe('a spy on a fake that is removed first', () => {
  let uninstall;
  beforeEach(() => void (uninstall = install()));
  afterEach(() => uninstall());
  it('records', () => {
    const wait = Spy.on(timers, 'wait').transparent();
    equal(timers.wait(), 'fake');
    wait.wasCalled(1);
  });
});
describe('afterwards', isReal);

describe('a fake on a spy, which is removed after the clean-up', () => {
  let uninstall;
  it('is installed', () => {
    Spy.on(timers, 'wait');
    uninstall = install();
  });
  it('is still there, and what it puts back answers as the real one', () => {
    equal(timers.wait(), 'fake');
    uninstall();
    equal(timers.wait(), 'real');
    equal(timers.wait, real);
  });
  it('is installed and removed without a call', () => {
    const wait = Spy.on(timers, 'wait');
    uninstall = install();
    wait.restore();
    uninstall();
  });
  isReal();
});

describe('a fake between two mocks', () => {
  Spy.mock(timers, 'wait').wait.returns('outer');
  it('comes back when the inner one ends', () => {
    const uninstall = install();
    const inner = Spy.on(timers, 'wait').returns('inner');
    equal(timers.wait(), 'inner');
    inner.restore();
    equal(timers.wait(), 'fake');
    uninstall();
    equal(timers.wait(), 'outer');
  });
});
describe('at the end', isReal);

describe('two mocks of one member in one scope', () => {
  const door = { open: (by?: string) => by };
  const first = Spy.mock(door, 'open').open;
  const second = Spy.mock(door, 'open').open;

  it('do not let a wrong fact through', () => {
    first.wasNotCalled();
    door.open('Ada');
    second.wasCalled(1);
    throws(() => first.wasNotCalled(), /hidden by a later mock/);
    throws(() => first.wasCalled(0), /hidden by a later mock/);
    throws(() => first.wasNotCalledWith('Ada'), /hidden by a later mock/);
    first.wasNotCalledWith('Bo');
  });

  it('have no calls under the mock of an inner scope', () => {
    Spy.mock(door, 'open');
    door.open();
    first.wasNotCalled();
    second.wasNotCalled();
  });
});
