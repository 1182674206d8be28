import { Spy } from 'spyswap';

let open, close;

beforeEach(() => {
  Spy.configure({ enforceOrder: true });
  open = Spy('open');
  close = Spy('close');
});
afterEach(() => Spy.configure({ enforceOrder: false }));

describe('ordered mode', () => {
  it('hides calls of any spy that a fact has passed', () => {
    open();
    close();
    close.wasCalled();
    expect(() => open.wasCalled()).toThrow('only calls earlier than the one that was checked last');
    open.wasNotCalled();
    close.wasNotCalled();
  });

  it('lets wasCalled() take one call at a time', () => {
    open();
    open();
    open.wasCalled();
    open.wasCalled();
    expect(() => open.wasCalled()).toThrow('earlier');
  });

  it.each([
    ['wasCalled', [2]],
    ['hasCallHistory', [2, 4]],
  ])('lets %s account for all visible calls, and move past the last', (fact, args) => {
    [1, 2].forEach((value) => open(value));
    close(3);
    open(4);
    close(5);
    open.wasCalledWith(1);
    expect(() => open.wasCalled(3)).toThrow('to have 3 calls, but it had 2 calls');
    open[fact](...args);
    close.hasCallHistory(5);
  });

  it('moves to the first match of wasCalledWith', () => {
    ['a', 'b', 'a', 'b'].forEach((value) => open(value));
    open.wasCalledWith('b');
    expect(open.hasCallHistory('a', 'b')).toBeUndefined();
  });

  it('does not move for a fact about absence, or one that fails, wasNotCalledWith included', () => {
    open(1);
    open(2);
    close.wasCalled(0);
    close.wasNotCalled();
    open.wasNotCalledWith(3);
    expect(() => open.wasNotCalledWith(2)).toThrow('not to be called');
    expect(() => open.hasCallHistory(1, 3)).toThrow('other calls');
    open.hasCallHistory(1, 2);
  });

  it('leaves queries and hasProps alone', () => {
    open({ id: 1 });
    open.wasCalled();
    open.hasProps({ id: 1 });
    expect([open.getCallCount(), open.getCallArgument(), open.getProps()]).toEqual([1, { id: 1 }, { id: 1 }]);
  });

  it('moves on while it is off', () => {
    Spy.configure({ enforceOrder: false });
    open();
    open.wasCalled();
    open.wasCalled();
    Spy.configure({ enforceOrder: true });
    expect(() => open.wasCalled()).toThrow('earlier');
  });

  it('numbers passed calls below zero, and aligns notes with the others', () => {
    [1, 2, 3].forEach((value) => open(value));
    open.wasCalledWith(2);
    const passed = '        !!! was called earlier (#enforceOrder)\n';
    expect(open.showCallArguments(['note'])).toBe(
      `call -2: [1]\n${passed}call -1: [2]\n${passed}call 0: [3]\n        note\n`,
    );
    expect(() => open.wasCalledWith(1)).toThrow('call 0: [3]\n        --> 0 / different number [3 != 1]');
  });
});
