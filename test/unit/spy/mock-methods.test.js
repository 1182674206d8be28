import { transformSync } from '@babel/core';
import { Spy } from 'spyswap';
import { failureOf } from './failure-of';

const results = (spy, count) => Array.from({ length: count }, () => spy());

describe('the queue', () => {
  it('plays before a list, which keeps its place', () => {
    const spy = Spy().mockReturnValueOnce('a').returns(1, 2, 3);
    expect(results(spy, 2)).toEqual(['a', 1]);
    expect(results(spy.mockReturnValueOnce('b'), 4)).toEqual(['b', 2, 3, 3]);
  });

  it('plays before the original, and does not count for transparentAfter', () => {
    const spy = Spy.on({ read: () => 'real' }, 'read');
    expect(results(spy.mockReturnValueOnce('a').transparent(), 2)).toEqual(['a', 'real']);
    spy.returns('fake').mockReturnValueOnce('b').transparentAfter(1);
    expect(results(spy, 3)).toEqual(['b', 'fake', 'real']);
  });

  it('gives the default for an entry without a function, and outlasts the calls', () => {
    const spy = Spy().returns(1).mockImplementationOnce().mockReturnValueOnce(2).mockReturnValueOnce(3);
    expect(results(spy, 2)).toEqual([1, 2]);
    Spy.resetAll();
    expect(results(spy, 2)).toEqual([3, 1]);
  });

  it('takes many entries', () => {
    const spy = Spy();
    const numbers = Array.from({ length: 20_000 }, (_, index) => index);
    for (const number of numbers) spy.mockReturnValueOnce(number);
    expect(results(spy, numbers.length)).toEqual(numbers);
  });
});

describe('withImplementation', () => {
  it('lets a list carry on afterwards', () => {
    const spy = Spy().returns(1, 2);
    spy();
    spy.withImplementation(
      () => 'inside',
      () => expect(spy()).toBe('inside'),
    );
    expect(spy()).toBe(2);
  });

  it('ends when the callback fails', async () => {
    const spy = Spy().returns('outside');
    expect(() => spy.withImplementation(() => 1, Spy().throws('no'))).toThrow('no');
    await expect(spy.withImplementation(() => 1, Spy().rejects('no'))).rejects.toThrow('no');
    expect(spy()).toBe('outside');
  });
});

describe('the other methods of jest.fn', () => {
  it('give any behaviour as a function', () => {
    const spy = Spy.on({ twice: (number) => number * 2 }, 'twice').transparent();
    const real = spy.getMockImplementation();
    expect(spy.mockImplementation((number) => real(number) + 1)(2)).toBe(5);
    expect(spy.calls(Math.abs).getMockImplementation()).toBe(Math.abs);
    spy.wasCalled(1);
  });

  it('name the spy in messages, and leave its snapshot', () => {
    const spy = Spy('given').mockName('renamed');
    expect(() => spy.wasCalled()).toThrow(/^renamed was expected/);
    expect(() => expect(spy).toHaveBeenCalled()).toThrow('renamed');
    expect(spy).toMatchInlineSnapshot(`Spy(given)`);
    expect(spy.mockReset().getMockName()).toBe('given');
  });

  it('can be passed on as a clean-up', () => {
    const holder = { read: () => 'real' };
    const spy = Spy.on(holder, 'read').returns('fake');
    const { mockClear, mockReset, mockRestore } = spy;
    spy();
    mockClear().wasNotCalled();
    expect(mockReset()()).toBeUndefined();
    mockRestore();
    expect(holder.read()).toBe('real');
  });

  it('leave a persistent spy as it is', () => {
    const spy = Spy.on({ read() {} }, 'read')
      .returns(1)
      .configure({ persistent: true });
    expect(() => spy.mockRestore()).toThrow('is persistent');
    expect(spy()).toBe(1);
    spy.configure({ persistent: false });
  });

  it.each([
    ['mockImplementation', [1], 'mockImplementation() of save takes a function, but was given 1.'],
    ['mockImplementationOnce', ['a'], "mockImplementationOnce() of save takes a function, but was given 'a'."],
    ['withImplementation', [() => {}], 'takes a callback as its second argument, but was given undefined.'],
  ])('%s refuses what it cannot use, at the line of the test', (method, args, message) => {
    const spy = Spy('save').returns(1);
    const error = failureOf(() => spy[method](...args));
    expect(error.message).toContain(message);
    expect(error.stack.split('\n')[1]).toContain('mock-methods.test.js');
    expect(spy()).toBe(1);
  });

  it('are not among the keys of a spy', () => {
    const keys = [];
    for (const key in Spy().mockName('a').mockReturnValueOnce(1)) keys.push(key);
    expect(keys).toEqual([]);
  });
});

describe('a case', () => {
  it('takes markers, and any behaviour', () => {
    const spy = Spy.on({ find: () => 'real' }, 'find').returns('other');
    spy.whenCalledWith({ id: Spy.IGNORE }).returns(1, 2);
    spy.whenCalledWith(expect.any(String)).transparent();
    expect([spy({ id: 1 }), spy({ id: 2 }), spy('a'), spy('a', 1)]).toEqual([1, 2, 'real', 'other']);
  });

  it('of a deep spy may name the first arguments alone', () => {
    const { find } = Spy.deep();
    find.calledWith(1).mockReturnValue('one');
    expect([find(1), find(1, 'more'), find(2)]).toEqual(['one', 'one', undefined]);
    expect(Spy().calledWith).toBeUndefined();
  });
});

describe('a call with new', () => {
  const es5 = (source) => {
    const options = { configFile: false, presets: [['@babel/preset-env', { targets: 'ie 11' }]] };
    return new Function(`${transformSync(`var fake = ${source}`, options).code}; return fake;`)();
  };

  it.each([
    [
      'as written',
      function () {
        this.isNew = new.target !== undefined;
      },
    ],
    ['compiled for ES5', es5('function () { this.isNew = new.target !== undefined; }')],
    [
      'in a class',
      class {
        isNew = true;
      },
    ],
  ])('shows to a fake that asks %s, and records its instance', (_, fake) => {
    const holder = { Thing: class {} };
    const spy = Spy.on(holder, 'Thing').calls(fake);
    const thing = new holder.Thing();
    expect(thing.isNew).toBe(true);
    expect(thing).toBeInstanceOf(holder.Thing);
    expect(spy.mock.instances[0]).toBe(thing);
  });

  it('shows a fake the subclass, and a plain call nothing', () => {
    const seen = [];
    const Base = Spy().calls(function () {
      seen.push(new.target);
    });
    class Derived extends Base {}
    expect(new Derived()).toBeInstanceOf(Derived);
    Base();
    expect(seen).toEqual([Derived, undefined]);
  });

  it('calls an arrow that only contains the words', () => {
    const spy = Spy().calls(() => ({ text: 'new.target' }));
    expect(new spy()).toEqual({ text: 'new.target' });
  });

  it('records what the original has built', () => {
    const holder = {
      Thing: class {
        size = 1;
      },
    };
    const spy = Spy.on(holder, 'Thing').transparent();
    expect([new holder.Thing()]).toEqual(spy.mock.instances);
  });
});

describe('the end of a using block', () => {
  it.each([Symbol.dispose, Symbol.for('Symbol.dispose')])('restores even a persistent spy, through %s', (key) => {
    const holder = { read: () => 'real' };
    Spy.on(holder, 'read').configure({ persistent: true })[key]();
    expect(holder.read()).toBe('real');
  });
});
