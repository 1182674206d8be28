import { runInNewContext } from 'node:vm';
import { Spy } from 'spyswap';
import { failureOf } from './failure-of';

const results = (spy, count) => Array.from({ length: count }, () => spy());
const spyOnReal = () => Spy.on({ read: () => 'real' }, 'read');

describe('a new spy', () => {
  it.each([
    ['Spy()', () => Spy()],
    ['new Spy()', () => new Spy()],
  ])('from %s is a plain function that returns undefined', (_, make) => {
    const spy = make();
    expect(spy).toBeInstanceOf(Function);
    expect([spy(1), spy.call(null, 2), spy.apply(null, [3]), spy.bind(null, 4)()]).toEqual(Array(4).fill(undefined));
    expect(spy.getAllCallArguments()).toEqual([[1], [2], [3], [4]]);
  });

  it.each([
    [undefined, 'the spy'],
    ['', 'the spy'],
    ['save', 'save'],
  ])('named %p is called %p', (name, shown) => {
    expect(Spy(name).showCallArguments()).toBe(`${shown} was never called!\n`);
  });

  it('shows nothing to for…in, even once it has been used', () => {
    const spy = Spy().returns(1);
    spy();
    expect(spy).toHaveBeenCalled();
    const keys = [];
    for (const key in spy) keys.push(key);
    expect([keys, { ...spy }]).toEqual([[], {}]);
  });

  it('lets any of its members be assigned, for that spy alone', () => {
    const spy = Object.assign(Spy(), { calls: 1, mock: 2, and: 3, reset: 4 });
    expect([spy.calls, spy.mock, spy.and, spy.reset]).toEqual([1, 2, 3, 4]);
    expect(Spy().calls).toBeInstanceOf(Function);
  });

  it('returns itself from each member that changes it', () => {
    const spy = Spy();
    const chained = spy.calls().returns().resolves().rejects().throws().transparent().transparentAfter(1);
    expect(chained.reset().restore().configure({}).addSnapshotSerializer('')).toBe(spy);
  });
});

describe('sequences', () => {
  it('run the n-th fake for the n-th call since they were set, and repeat the last', () => {
    const spy = Spy();
    spy();
    spy.calls(
      (a, b) => a + b,
      (a, b) => a * b,
    );
    expect([spy(2, 3), spy(2, 3), spy(2, 4)]).toEqual([5, 6, 8]);
    expect(spy.calls()()).toBeUndefined();
  });

  it('replace one another', () => {
    const spy = Spy().throws().returns(1, 2);
    expect(results(spy, 3)).toEqual([1, 2, 2]);
    expect(spy.returns()()).toBeUndefined();
  });

  it('keep their position through reset and resetAll', () => {
    const spy = Spy().returns(1, 2, 3);
    spy();
    expect(spy.reset()()).toBe(2);
    Spy.resetAll();
    spy.wasNotCalled();
    expect(spy()).toBe(3);
  });

  it('move on before a fake calls the spy again', () => {
    const spy = Spy();
    spy.calls(
      () => `outer ${spy()}`,
      () => 'inner',
    );
    expect(spy()).toBe('outer inner');
  });

  it('resolve each value, with one promise for the entry that repeats', async () => {
    const promises = results(Spy().resolves(1, 2), 3);
    expect(await Promise.all(promises)).toEqual([1, 2, 2]);
    expect(promises[2]).toBe(promises[1]);
    await expect(Spy().resolves()()).resolves.toBeUndefined();
  });

  it('reject with a new promise for each call', async () => {
    const error = new RangeError('far');
    const promises = results(Spy().rejects(error, 'text'), 3);
    const reasons = (await Promise.allSettled(promises)).map(({ reason }) => reason);
    expect(reasons[0]).toBe(error);
    expect(reasons.slice(1)).toEqual([new Error('text'), new Error('text')]);
    expect(promises[2]).not.toBe(promises[1]);
    await expect(Spy('load').rejects()()).rejects.toThrow('load was requested to throw');
  });
});

describe('throws', () => {
  it.each([
    [undefined, 'save was requested to throw'],
    [0, 'save was requested to throw'],
    ['full', 'full'],
    [404, '404'],
    [Object.create(null), '{}'],
  ])('turns %p into an error, and records the call', (reason, message) => {
    const spy = Spy('save').throws(reason);
    expect(failureOf(spy)).toStrictEqual(new Error(message));
    spy.wasCalled(1);
  });

  it.each([
    ['of this realm', new TypeError('x')],
    ['of another realm', runInNewContext('new Error("x")')],
    ['of the DOM', new DOMException('x', 'AbortError')],
  ])('throws an error %s as it is', (_, error) => {
    expect(failureOf(Spy().throws(error))).toBe(error);
  });
});

describe('a transparent spy', () => {
  it('passes the receiver to the original, as a fake gets it too', () => {
    const holder = {
      self() {
        return this;
      },
    };
    const { self } = holder;
    const spy = Spy.on(holder, 'self').transparent();
    expect(holder.self()).toBe(holder);
    spy.calls(self);
    expect(holder.self()).toBe(holder);
  });

  it('constructs the original class', () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
    }
    const holder = { Point };
    Spy.on(holder, 'Point').transparent();
    expect(new holder.Point(1)).toStrictEqual(new Point(1));
  });

  it('still calls the original when it is persistent', () => {
    const spy = spyOnReal().transparent().configure({ persistent: true });
    expect(spy()).toBe('real');
    expect(() => spy.restore()).toThrow("the spy on 'read' is persistent and cannot be restored");
    spy.configure({ persistent: false }).restore();
  });

  it('returns undefined when it has no original', () => {
    expect(Spy().returns(1).transparent()()).toBeUndefined();
    expect(spyOnReal().transparent().restore()()).toBeUndefined();
  });

  it('counts calls from transparentAfter on, while the behaviour carries on', () => {
    const spy = spyOnReal().returns(1, 2, 3, 4);
    spy();
    expect(results(spy.transparentAfter(2), 4)).toEqual([2, 3, 'real', 'real']);
  });

  it.each([
    ['reset', (spy) => spy.reset()],
    ['resetAll', () => Spy.resetAll()],
  ])('counts anew after %s', (_, reset) => {
    const spy = spyOnReal().returns(1, 2).transparentAfter(1);
    expect(results(spy, 2)).toEqual([1, 'real']);
    reset(spy);
    expect(results(spy, 2)).toEqual([2, 'real']);
  });

  it('stays so under a further transparentAfter, and not under a new behaviour', () => {
    const spy = spyOnReal().returns(1).transparentAfter(1);
    spy();
    expect(spy.transparentAfter(5)()).toBe('real');
    expect(spy.returns(2)()).toBe(2);
  });
});

describe('new on a spy', () => {
  it('records the call, and yields a returned object or else an instance', () => {
    const made = {};
    const spy = Spy().returns(made, 1);
    expect(new spy('a')).toBe(made);
    expect(new spy('b')).toBeInstanceOf(spy);
    spy.hasCallHistory('a', 'b');
  });

  it('lets a plain function fill in the instance', () => {
    const spy = Spy().calls(function (x) {
      this.x = x;
    });
    const instance = new spy(1);
    expect([instance.x, Object.getPrototypeOf(instance) === spy.prototype]).toEqual([1, true]);
  });

  it('constructs a fake class, whose instance passes for one of the spy', () => {
    class Fake {
      #x = 1;
      read() {
        return this.#x;
      }
    }
    const spy = Spy().calls(Fake);
    const instance = new spy();
    expect([instance.read(), instance instanceof spy, instance instanceof Spy()]).toEqual([1, true, false]);
    expect(new Fake() instanceof spy).toBe(false);
  });

  it('works through a subclass', () => {
    const spy = Spy();
    class Child extends spy {}
    expect(new Child(1)).toBeInstanceOf(Child);
    expect(new spy(2)).not.toBeInstanceOf(Child);
    spy.hasCallHistory(1, 2);
  });
});

describe('misuse', () => {
  it.each([
    [(spy) => spy.calls(5), 'calls() of save takes functions, but was given 5.'],
    [(spy) => spy.wasCalled('2'), "wasCalled() of save takes a number of calls (0, 1, 2 and so on), but was given '2'"],
    [(spy) => spy.transparentAfter(-1), 'transparentAfter() of save takes a number of calls'],
    [(spy) => spy.configure(), 'configure() of save takes an object of options'],
    [(spy) => spy.configure({ persistent: true }), 'only a spy that replaces something can be persistent'],
    [(spy) => spy.configure({ persistent: false }), 'only a spy that replaces something can be persistent'],
    [(spy) => spy.addSnapshotSerializer(1), 'takes a string or a function'],
    [(spy) => spy.showCallArguments('x'), 'takes an array of notes'],
    [({ reset }) => reset(), 'reset() was called without its spy'],
    [() => Spy.COMPARE(1), 'Spy.COMPARE takes a function, but was given 1.'],
  ])('%# is explained at the line of the test, and changes nothing', (misuse, message) => {
    const spy = Spy('save').returns('kept');
    const error = failureOf(() => misuse(spy));
    expect(error.message).toContain(message);
    expect(error.stack.match(/^ +at .*/m)[0]).toContain('behaviours.test.js');
    expect(spy()).toBe('kept');
  });
});
