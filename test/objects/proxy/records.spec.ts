import { Spy as CoreSpy } from 'spyswap';
import { AssertionFactory, Spy } from 'spyswap/proxy';
import { anyNumber, failsWith, identical, same } from '../checks';
import { Calculator } from './calculator';

function calledTwice() {
  const spy = Spy.create(new Calculator(), true);
  spy.proxy.add(1, 2);
  spy.proxy.add(3, 4);
  return spy;
}

const history = [
  [1, 2],
  [3, 4],
];

describe('the records of a proxy spy', () => {
  it('give counts and arguments', () => {
    const spy = calledTwice();
    same([spy.getCallCount('add'), spy.getCallCount('name')], [2, 0]);
    same([spy.getArguments('add'), spy.getArguments('add', null)], [history, history]);
    same([spy.getArguments('add', 0), spy.getArguments('add', 2)], [[1, 2], undefined]);
    same([spy.getArguments('add', -1), spy.getArguments('name')], [undefined, undefined]);
  });

  it('are a live Map with no entry for a method that was only read', () => {
    const spy = Spy.create(new Calculator(), true);
    const { callRecords } = spy;
    same(typeof spy.proxy.name, 'function');
    spy.proxy.add(1, 2);
    spy.proxy.add(3, 4);
    same(callRecords, new Map([['add', history]]));
    spy.clearCallRecords();
    same(callRecords.size, 0);
  });

  it('are cleared for one method or for all', () => {
    const spy = calledTwice();
    spy.proxy.name();
    spy.clearCallRecords('add');
    same([...spy.callRecords.keys()], ['name']);
    spy.clearCallRecords();
    spy.proxy.add(5, 6);
    same(spy.callRecords, new Map([['add', [[5, 6]]]]));
  });

  it('can be edited through the Map', () => {
    const spy = calledTwice();
    spy.proxy.name();
    same([spy.callRecords.delete('add'), spy.getCallCount('add')], [true, 0]);
    spy.callRecords.set('divide', [[1]]);
    spy.proxy.divide.hasCallHistory([1]);
    spy.callRecords.clear();
    spy.proxy.name();
    same(spy.callRecords, new Map([['name', [[]]]]));
  });

  it('are those of spyswap spies', () => {
    const spy = calledTwice();
    spy.proxy.add.wasCalledWith(3, 4);
    CoreSpy.resetAll();
    same([spy.getCallCount('add'), spy.callRecords.size, spy.proxy.add(1, 1)], [0, 0, 2]);
  });

  it('go on when a method is given a behaviour of its own', () => {
    const spy = calledTwice();
    spy.proxy.add.returns(0);
    same([spy.proxy.add(5, 6), spy.getCallCount('add')], [0, 3]);
  });
});

describe('the assertions of a proxy spy', () => {
  it('check that a method was called, or how often', () => {
    const spy = calledTwice();
    spy.isCalled('add');
    spy.isCalled('add', 2);
    spy.isCalled('name', 0);
    failsWith(() => spy.isCalled('name'), "'name'", 'never called');
    failsWith(() => spy.isCalled('add', 0), "'add'", '0 calls', 'call 1: [3, 4]');
  });

  it('compare one call, or the entire history', () => {
    const spy = calledTwice();
    spy.isCalledWith('add', [3, 4], 1);
    spy.isCalledWith('add', history);
    spy.isCalledWith('add', [anyNumber(), CoreSpy.IGNORE], 0);
    failsWith(() => spy.isCalledWith('add', [[1, 2]]), "'add'", 'call 1: [3, 4]');
    failsWith(() => spy.isCalledWith('add', [3, 5], 1), 'call 0: [1, 2]', '--> 1 / different number [4 != 5]');
    failsWith(() => spy.isCalledWith('add', [1, 2], 2), "'add'", 'call 2');
  });

  it('match an uncalled method with undefined, not with an empty history', () => {
    const spy = calledTwice();
    spy.isCalledWith('name', undefined);
    failsWith(() => spy.isCalledWith('name', []), "'name'", 'never called');
  });

  it('apply a transformer first', () => {
    const spy = calledTwice();
    spy.isCalledWith('add', '3+4', 1, (args) => args.join('+'));
    spy.isCalledWith('add', [1, 3], undefined, (calls) => calls.map(([first]) => first));
    failsWith(() => spy.isCalledWith('add', '3-4', 1, (args) => args.join('+')), "'3+4'", "'3-4'");
  });

  it('tell an undefined key or argument from a missing one, but not an instance from a literal', () => {
    class Point {
      x = 1;
    }
    const spy = Spy.create({ f() {} }, true);
    spy.proxy.f({ a: undefined });
    spy.proxy.f(1, undefined);
    spy.proxy.f(new Point());
    spy.isCalledWith('f', [{ a: undefined }], 0);
    spy.isCalledWith('f', [{ x: 1 }], 2);
    failsWith(() => spy.isCalledWith('f', [{}], 0), '--> 0 / a');
    failsWith(() => spy.isCalledWith('f', [1], 1), "'f'");
  });
});

describe('AssertionFactory', () => {
  afterEach(() => AssertionFactory.configureDefault());

  function recordingAssert() {
    const seen = [];
    const method = (name) => [name, (...args) => seen.push([name, ...args.slice(0, -1), /add/.test(args[2])])];
    return { seen, ...Object.fromEntries(['strictEqual', 'isAbove', 'deepStrictEqual'].map(method)) };
  }

  it('is consulted at each assertion, also by spies that exist already', () => {
    const spy = new Spy(new Calculator());
    spy.proxy.add(1, 2);
    spy.isCalled('add');
    const assert = recordingAssert();
    identical(AssertionFactory.configure(assert), assert);
    identical(AssertionFactory.assert, assert);
    spy.isCalled('add');
    spy.isCalled('add', 0);
    spy.isCalledWith('add', ['other'], 0);
    same(assert.seen, [
      ['isAbove', 1, 0, true],
      ['strictEqual', 1, 0, true],
      ['deepStrictEqual', [1, 2], ['other'], true],
    ]);
  });

  it('goes back to the built-in assertions at once, and resolves to them', async () => {
    AssertionFactory.configure(recordingAssert());
    const promise = AssertionFactory.configureDefault();
    failsWith(() => calledTwice().isCalled('add', 1), 'call 0: [1, 2]');
    const assert = await promise;
    identical(AssertionFactory.assert, assert);
    failsWith(() => assert.deepStrictEqual([1], [2], 'my words'), 'my words', 'different number');
    AssertionFactory.configure(assert);
    failsWith(() => calledTwice().isCalled('add', 1), 'call 0: [1, 2]');
  });

  it('refuses an object that lacks a method, and keeps what it had', () => {
    const before = AssertionFactory.assert;
    failsWith(() => AssertionFactory.configure({ strictEqual() {} }), 'isAbove, deepStrictEqual', 'Accepted forms');
    identical(AssertionFactory.assert, before);
  });
});

describe('Spy.getSpy', () => {
  it('finds the spy of a proxy, however it was made, and of nothing else', () => {
    const real = new Calculator();
    for (const spy of [Spy.create(real, true), new Spy(real)]) identical(Spy.getSpy(spy.proxy), spy);
    for (const other of [real, {}, null, undefined, 1]) identical(Spy.getSpy(other), undefined);
  });

  it('forgets existing spies on resetTracking and clearTracking', () => {
    for (const forget of [Spy.resetTracking, Spy.clearTracking]) {
      const before = calledTwice();
      forget();
      const after = calledTwice();
      identical(Spy.getSpy(before.proxy), undefined);
      identical(Spy.getSpy(after.proxy), after);
      before.isCalled('add', 2);
    }
  });
});
