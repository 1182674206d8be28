import { Spy } from 'spyswap';
import { createFunctionSpy, createSpyFunction } from 'spyswap/auto-spies';
import { anyNumber, failsWith, identical, rejectionOf, same, thrownBy } from '../checks';

let f;

describe('a function spy', () => {
  beforeEach(() => void (f = createFunctionSpy('load')));

  it('has a name, under both names of its factory, and returns undefined', () => {
    same([f.and.identity, createSpyFunction('save').and.identity, f()], ['load', 'save', undefined]);
    failsWith(() => createFunctionSpy(class Store {}), 'createFunctionSpy(name)');
  });

  it('shows no member to for...in, and does not pass for a Sinon spy', () => {
    const keys = [];
    for (const key in f) keys.push(key);
    same([keys, f.getCall, f.calledWithExactly], [[], undefined, undefined]);
  });

  it('has the controls on the spy itself too, where they share one default with those of `and`', async () => {
    f.resolveWith('first');
    same(await f(), 'first');
    f.and.nextWith(1);
    const seen = [];
    f().subscribe((value) => seen.push(value));
    f.nextWith(2);
    same(seen, [1, 2]);
  });

  it('takes mockReturnValue for a rule, and keeps the rule beside a default', () => {
    f.calledWith(1).mockReturnValue('one');
    f.mockReturnValue('other');
    same([f(1), f(2)], ['one', 'other']);
  });

  it('keeps its rules and entries through mockClear, and loses them in mockReset and mockRestore', () => {
    for (const forget of [f.mockReset, f.mockRestore]) {
      f.mustBeCalledWith(1).mockReturnValue('one');
      f.resolveWithPerCall([{ value: 'queued' }]);
      same(f.mockClear()(1), 'one');
      forget();
      same([f.calls.count(), f(1), f(2)], [0, undefined, undefined]);
    }
  });

  describe('and', () => {
    it('returns a value, or several that do not repeat', () => {
      identical(f.and.returnValue(1), f);
      same([f(), f(), f.and.returnWith(2)()], [1, 1, 2]);
      f.and.returnValues(3, 4);
      same([f(), f(), f()], [3, 4, undefined]);
    });

    it('calls a fake with this and the arguments', () => {
      f.and.callFake(function (n) {
        return this.base + n;
      });
      same({ base: 1, f }.f(2), 3);
      failsWith(() => f.and.callFake(3), 'load', 'function', 'given 3');
    });

    it('throws an error as it is, and makes one from a message', () => {
      for (const error of [new RangeError('far'), { status: 404 }]) identical(thrownBy(f.and.throwError(error)), error);
      same(thrownBy(f.and.throwError('broken')), new Error('broken'));
    });

    it('resolves, stubs, and has no original to call', async () => {
      same(await f.and.resolveTo(1)(), 1);
      same([f.and.stub()(), f.and.returnValue(1).and.callThrough()()], [undefined, undefined]);
    });

    it('and the behaviours of any spy replace each other', () => {
      same([f.and.returnValue(1).returns(2)(), f.and.returnValue(3)(), f.calls(() => 4)()], [2, 3, 4]);
    });
  });

  describe('calls', () => {
    it('reports an uncalled spy', () => {
      same([f.calls.count(), f.calls.any(), f.calls.all(), f.calls.allArgs()], [0, false, [], []]);
      same([f.calls.first(), f.calls.mostRecent(), f.calls.thisFor(0)], [undefined, undefined, undefined]);
    });

    it('reports arguments, receivers, results and order', () => {
      const owner = { f: f.and.callFake((n) => n * 2) };
      owner.f(1);
      f(2);
      same([f.calls.count(), f.calls.any(), f.calls.allArgs()], [2, true, [[1], [2]]]);
      same([f.calls.argsFor(1), f.calls.argsFor(2)], [[2], []]);
      identical(f.calls.thisFor(0), owner);
      identical(f.calls.thisFor(1), undefined);
      const [first, last] = [f.calls.first(), f.calls.mostRecent()];
      identical(first.object, owner);
      same([first.args, first.returnValue, last.returnValue, f.calls.all().length], [[1], 2, 4, 2]);
      same(first.invocationOrder < last.invocationOrder, true);
    });

    it('is reset without the behaviour', () => {
      f.and.returnValue(1)();
      f.calls.reset();
      f.wasNotCalled();
      same(f(), 1);
    });

    it('can save arguments by value, while a fake still gets the real ones', () => {
      const list = [1];
      f.and.callFake((given) => given.push(2));
      f.calls.saveArgumentsByValue();
      f(list);
      same([list, f.calls.argsFor(0)], [[1, 2], [[1]]]);
      f.wasCalledWith([1]);
    });
  });

  describe('with promise controls', () => {
    it('returns one resolved promise', async () => {
      same(f.and.resolveWith(1), undefined);
      identical(f(), f());
      same(await f(), 1);
    });

    it('rejects anew for each call, with the reason as it is', async () => {
      f.and.rejectWith('text');
      const promises = [f(), f()];
      same([promises[0] === promises[1], await Promise.all(promises.map(rejectionOf))], [false, ['text', 'text']]);
    });

    it('follows the latest setting', async () => {
      f.and.rejectWith('text');
      f.and.resolveWith(1);
      same(await f(), 1);
    });

    it('serves a queue first, with delays, then the standing value', async () => {
      f.and.resolveWithPerCall([{ value: 'slow', delay: 5 }, { value: 'fast' }]);
      f.and.returnValue('standing');
      const promises = [f(), f()];
      same([await Promise.race(promises), await promises[0], f()], ['fast', 'slow', 'standing']);
      failsWith(() => f.and.resolveWithPerCall([1]), 'resolveWithPerCall([{ value, delay? }])');
    });
  });

  describe('with rules for arguments', () => {
    it('asks withArgs, then calledWith, then mustBeCalledWith', () => {
      identical(f.withArgs(1).and.returnValue('withArgs'), f);
      for (const n of [1, 2]) f.calledWith(n).returnValue('calledWith');
      for (const n of [1, 2, 3]) f.mustBeCalledWith(n).returnValue('must');
      same([f(1), f(2), f(3)], ['withArgs', 'calledWith', 'must']);
    });

    it('has every strategy on withArgs', () => {
      f.withArgs(anyNumber()).and.returnValues(1, 2).withArgs('x').and.throwError('no x');
      same([f(0), f(9), f(0), f('y')], [1, 2, undefined, undefined]);
      failsWith(() => f('x'), 'no x');
    });

    it('keeps them whether the default is set before or after', () => {
      f.and.returnValue('before');
      f.calledWith(1).returnValue('rule');
      same([f(1), f(2)], ['rule', 'before']);
      f.and.callFake(() => 'after');
      same([f(1), f(2), f.returns('core')(1), f(2)], ['rule', 'after', 'rule', 'core']);
    });

    it('keeps each rule apart', () => {
      const one = f.calledWith(1);
      f.calledWith(2);
      one.returnValue('one');
      same([f(1), f(2)], ['one', undefined]);
    });

    it('can return null, or undefined in spite of a default', () => {
      f.and.returnValue('default');
      f.calledWith(1).returnValue(null);
      f.calledWith(2).returnValue(undefined);
      same([f(1), f(2)], [null, undefined]);
    });

    it('does not fall back to the default once a queue is empty', async () => {
      f.and.returnValue('default');
      f.calledWith(1).resolveWithPerCall([{ value: 'once' }]);
      same([await f(1), f(1)], ['once', undefined]);
    });

    it('returns the default for required arguments that have no control', () => {
      f.mustBeCalledWith(1);
      same([f(1), f.and.returnValue('default')(1)], [undefined, 'default']);
      failsWith(() => f(2), 'mustBeCalledWith');
    });

    it('records and refuses other arguments than the required ones, and shows the difference', () => {
      f.mustBeCalledWith({ id: 1 }).returnValue(1);
      f.mustBeCalledWith('all').returnValue(2);
      const parts = ['load', 'mustBeCalledWith', '[{id: 2}]', '[{id: 1}]', "['all']", 'different number [2 != 1]'];
      failsWith(() => f({ id: 2 }), ...parts);
      f.hasCallHistory({ id: 2 });
    });

    it('lets the last of two rules for the same arguments win', () => {
      const first = f.calledWith(1);
      first.returnValue('first');
      f.calledWith(1).returnValue('second');
      same(f(1), 'second');
      first.returnValue('first again');
      same(f(1), 'first again');
    });
  });

  describe('matching arguments', () => {
    function matches(expected, actual) {
      const spy = createFunctionSpy('f');
      spy.calledWith(...expected).returnValue(true);
      return spy(...actual) === true;
    }

    it('minds their count, their types, undefined keys, contents and the identity of functions', () => {
      const createFunction = () => () => {};
      same(matches([1], [1, undefined]) || matches([1, undefined], [1]), false);
      same(matches([1], ['1']) || matches([null], [undefined]), false);
      same(matches([{}], [{ a: undefined }]) || matches([{ a: undefined }], [{}]), false);
      same(matches([new Date(1)], [new Date(2)]) || matches([new Map([[1, 1]])], [new Map([[1, 2]])]), false);
      same(matches([createFunction()], [createFunction()]), false);
    });

    it('ignores the order of keys, and classes', () => {
      class Point {
        x = 1;
      }
      same(matches([{ a: 1, b: new Date(1) }], [{ b: new Date(1), a: 1 }]), true);
      same([matches([new Point()], [{ x: 1 }]), matches([{ x: 1 }], [new Point()])], [true, true]);
    });

    it('honours matchers and markers at any depth', () => {
      const expected = [{ id: anyNumber(), tags: [Spy.IGNORE], size: Spy.COMPARE((size) => size > 1) }];
      same(matches(expected, [{ id: 1, tags: ['a'], size: 2 }]), true);
      same(matches(expected, [{ id: '1', tags: ['a'], size: 2 }]), false);
      same(matches(expected, [{ id: 1, tags: ['a'], size: 1 }]), false);
    });

    it('accepts an expected object as it was when configured, and as it is now', () => {
      const query = { filter: { page: 1 }, seen: new Set([1]) };
      query.filter.query = query;
      const ask = (page, ...seen) => {
        const other = { filter: { page }, seen: new Set(seen) };
        return f((other.filter.query = other));
      };
      f.calledWith(query).returnValue('found');
      query.filter.page = 2;
      query.seen.add(2);
      same([ask(1, 1), ask(2, 1, 2), ask(3, 1)], ['found', 'found', undefined]);
    });
  });
});
