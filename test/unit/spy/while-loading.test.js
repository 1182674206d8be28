import { Spy } from 'spyswap';
import { failureOf } from './failure-of';

const register = Spy('register');
register('forgotten');
register.reset()('a');
const early = register.whileLoading();
const countWhileLoading = early.getCallCount();

beforeAll(() => void register('b'));

describe('the calls before the first test', () => {
  it('are apart from those of that test, although a free spy still has them', () => {
    register('c');
    register.hasCallHistory('a', 'b', 'c');
    early.hasCallHistory('a', 'b');
    expect(countWhileLoading).toBe(1);
    expect(failureOf(() => register.wasCalled(4)).message).not.toContain('whileLoading');
  });

  it('outlast it, and name the spy in a failure', () => {
    register.wasNotCalled();
    early.hasCallHistory('a', 'b');
    const error = failureOf(() => early.wasCalledWith('c'));
    expect(error.message).toMatch(/^register, before the first test, was considered/);
    expect(error.stack).toMatch(/\n {4}at .*while-loading\.test\.js/);
  });

  it('are mentioned where calls are missing, and nowhere else', () => {
    register('d');
    const mentions = (fact) => failureOf(fact).message.includes('2 calls before the first test');
    expect([() => register.wasCalled(2), () => register.wasCalledWith('a')].map(mentions)).toEqual([true, true]);
    expect(mentions(() => register.wasNotCalled())).toBe(false);
  });

  it('are none for a spy that a test has made', () => {
    const spy = Spy();
    spy();
    spy.whileLoading().wasNotCalled();
    expect(spy.whileLoading().getCallCount()).toBe(0);
  });

  it('are outside the order across spies', () => {
    Spy.configure({ enforceOrder: true });
    try {
      register('d');
      register.wasCalled();
      early.wasCalledWith('a');
      expect(() => register.wasCalled()).toThrow('only calls earlier');
    } finally {
      Spy.configure({ enforceOrder: false });
    }
  });
});
