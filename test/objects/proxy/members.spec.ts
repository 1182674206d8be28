import { createSpy, Spy } from 'spyswap/proxy';
import { failsWith, identical, same } from '../checks';
import { Calculator } from './calculator';

describe('creating a proxy spy', () => {
  it('leaves the object alone, and records only what goes through the proxy', () => {
    const real = new Calculator();
    const spy = Spy.create(real, true, { name: () => 'mock' });
    same([real.name(), spy.proxy.name(), spy.getCallCount('name')], ['real', 'mock', 1]);
    same(Object.keys(real), ['memory', 'recall']);
  });

  it('takes one method by name, while the flag governs the whole object', () => {
    const { proxy } = Spy.create(new Calculator(), 'name', false, () => 'mock');
    same([proxy.name(), proxy.add(1, 2)], ['mock', undefined]);
  });

  it('ignores a name without an implementation', () => {
    same(Spy.create(new Calculator(), 'name', true).proxy.name(), 'real');
    same(Spy.create(new Calculator(), 'name', true, undefined).proxy.name(), 'real');
  });

  it('offers a constructor that calls through by default, and a detached createSpy', () => {
    same(new Spy(new Calculator()).proxy.add(1, 2), 3);
    same(new Spy(new Calculator(), false, { add: () => 0 }).proxy.add(1, 2), 0);
    const { create } = Spy;
    same([createSpy({}, true) instanceof Spy, create({}, true) instanceof Spy], [true, true]);
  });

  it('shows wrong arguments and the accepted forms', () => {
    const forms = ['Spy.create(object, callThrough, mocks?)', 'Spy.create(object, name, callThrough, implementation?)'];
    failsWith(() => Spy.create({}), ...forms);
    failsWith(() => Spy.create({}, 'add'), "'add'", ...forms);
    failsWith(() => Spy.create({}, 7, 'yes'), "7, 'yes'", ...forms);
    failsWith(() => Spy.create({}, true, 'mocks'), "'mocks'", ...forms);
    failsWith(() => Spy.create({}, true, {}, 1), ...forms);
    failsWith(() => Spy.create({}, 'add', true, () => 1, 'more'), "'more'", ...forms);
    failsWith(() => Spy.create(undefined, true), 'needs an object', 'undefined', ...forms);
    failsWith(() => new Spy(null), 'needs an object', 'new Spy(object, callThrough?, mocks?)');
    failsWith(() => new Spy({}, { add: 1 }), '{add: 1}', 'new Spy(object, callThrough?, mocks?)');
  });
});

describe('a method of a proxy', () => {
  it('runs the mock, else the original if calling through, else nothing', () => {
    const mocks = { name: () => 'mock' };
    const [through, stubbed] = [true, false].map((flag) => Spy.create(new Calculator(), flag, mocks).proxy);
    same([through.name(), through.add(1, 2), through.recall()], ['mock', 3, 'real']);
    same([stubbed.name(), stubbed.add(1, 2), stubbed.recall()], ['mock', undefined, undefined]);
  });

  it('is recorded before it runs, so a call that throws counts', () => {
    const spy = Spy.create(new Calculator(), true, { name: () => spy.getCallCount('name') });
    failsWith(() => spy.proxy.divide(), 'by zero');
    same([spy.getCallCount('divide'), spy.proxy.name()], [1, 1]);
  });

  it('works detached, and passes on its own this', () => {
    const spy = Spy.create(new Calculator(), true);
    const { add, describe } = spy.proxy;
    same([add(1, 2), describe.call({ name: () => 'borrowed' })], [3, 'a borrowed calculator']);
    spy.isCalled('add', 1);
  });

  it('has its calls on this mocked and recorded, unlike an arrow field or a getter', () => {
    const spy = Spy.create(new Calculator(), true, { name: () => 'mock', memory: 1 });
    same([spy.proxy.describe(), spy.proxy.recall(), spy.proxy.doubled], ['a mock calculator', 'real', 84]);
    spy.isCalled('name', 1);
  });

  it('is the same function on every read, so a listener can be removed', () => {
    const mocks = {};
    const { proxy } = Spy.create(new Calculator(), true, mocks);
    const listeners = new Set([proxy.name]);
    mocks.name = () => 'mock';
    same(listeners.delete(proxy.name), true);
  });

  it('does not stand in for the constructor', () => {
    identical(Spy.create(new Calculator(), false).proxy.constructor, Calculator);
    identical(Spy.create(new Calculator(), true, new (class Mocks {})()).proxy.constructor, Calculator);
  });

  it('is recorded even if only the mocks have it', () => {
    const spy = Spy.create({}, false, { extra: (n) => n + 1 });
    same([spy.proxy.extra(1), spy.getArguments('extra')], [2, [[1]]]);
  });

  it('can have a symbol for a key', () => {
    const key = Symbol('key');
    const spy = Spy.create({ [key]: () => 'real' }, key, true, () => 'mock');
    same(spy.proxy[key](), 'mock');
    failsWith(() => spy.isCalled(key, 2), 'Symbol(key)');
  });

  it('can be a class, and be constructed', () => {
    const spy = Spy.create({ Calculator }, true);
    same(new spy.proxy.Calculator().add(1, 2), 3);
    spy.isCalled('Calculator', 1);
  });

  it('can be replaced by a wrapper of itself, and be put back', () => {
    const real = new Calculator();
    const spy = Spy.create(real, true);
    const before = spy.proxy.name;
    spy.proxy.name = () => `${before()}!`;
    same(spy.proxy.name(), 'real!');
    spy.proxy.name = before;
    identical(spy.proxy.name, before);
    identical(real.name, Calculator.prototype.name);
    same([spy.proxy.name(), spy.getCallCount('name')], ['real', 3]);
  });
});

describe('any other member of a proxy', () => {
  it('is the mock value, else the real one if calling through, else undefined', () => {
    const read = (flag, mocks) => Spy.create(new Calculator(), flag, mocks).proxy.memory;
    same([read(true), read(false), read(false, { memory: 1 })], [42, undefined, 1]);
    same([read(true, { memory: 0 }), read(true, { memory: false }), read(true, { memory: '' })], [0, false, '']);
  });

  it('follows the mocks as they change, getters included', () => {
    let reads = 0;
    const mocks = {
      get memory() {
        return ++reads;
      },
    };
    const { proxy } = Spy.create(new Calculator(), true, mocks);
    const { name } = proxy;
    mocks.name = () => 'late';
    same([proxy.memory, proxy.memory, name(), proxy.name()], [1, 2, 'late', 'late']);
  });

  it('goes back to the original once its mock is deleted, also when held', () => {
    const mocks = { name: () => 'mock' };
    const { name } = Spy.create(new Calculator(), true, mocks).proxy;
    delete mocks.name;
    same(name(), 'real');
  });

  it('can be mocked as null or undefined, and so can a method', () => {
    const { proxy } = Spy.create(new Calculator(), true, { memory: null, doubled: undefined, add: 5, name: undefined });
    same([proxy.memory, proxy.doubled, proxy.add, proxy.name], [null, undefined, 5, undefined]);
  });

  it('is not mocked by what the mocks inherit from Object.prototype', () => {
    class Mocks {
      valueOf() {
        return 7;
      }
    }
    const { proxy } = Spy.create({ toString: () => 'custom' }, true, new Mocks());
    same([String(proxy), Number(proxy)], ['custom', 7]);
  });

  it('still works without call-through if every object has it', () => {
    const { proxy } = Spy.create(new Calculator(), false);
    same([`${proxy}`, proxy.hasOwnProperty.call(proxy, 'memory')], ['[object Object]', true]);
  });

  it('does not run a real getter that is mocked, or that is not called through', () => {
    const real = {
      get connection() {
        throw new Error('connected');
      },
    };
    same(Spy.create(real, false, { connection: 1 }).proxy.connection, 1);
    same(Spy.create(real, true, { connection: 2 }).proxy.connection, 2);
    same(Spy.create(real, false).proxy.connection, undefined);
  });

  it('is recorded if a getter gives a function, which runs once per read', () => {
    let reads = 0;
    const spy = Spy.create(Object.defineProperty({}, 'load', { get: () => (reads++, () => 'loaded') }), true);
    same([spy.proxy.load(), reads, spy.getCallCount('load')], ['loaded', 1, 1]);
  });

  it('is recorded without call-through if it is a function that a compiled module exports through a getter', () => {
    const spy = Spy.create(Object.defineProperty({ __esModule: true }, 'load', { get: () => () => 'real' }), false);
    same([spy.proxy.load(), spy.getCallCount('load')], [undefined, 1]);
  });
});

describe('the object behind a proxy', () => {
  it('gets the writes, and answers in, keys and instanceof', () => {
    const real = new Calculator();
    const { proxy } = Spy.create(real, true, { memory: 1, extra: 1 });
    proxy.memory = 7;
    delete proxy.recall;
    same([real.memory, proxy.memory, 'add' in proxy, 'extra' in proxy], [7, 1, true, false]);
    same([Object.keys(proxy), proxy instanceof Calculator], [['memory'], true]);
  });

  it('can be a function, whose own calls are not intercepted', () => {
    const request = Object.assign(() => 'direct', { get: () => 'real' });
    const spy = Spy.create(request, false);
    same([spy.proxy(), spy.proxy.get(), [...spy.callRecords.keys()]], ['direct', undefined, ['get']]);
  });

  it('can be an array', () => {
    const spy = Spy.create([1], true);
    spy.proxy.push(2);
    same([Array.isArray(spy.proxy), [...spy.proxy], Object.keys(spy.proxy)], [true, [1, 2], ['0', '1']]);
    spy.isCalledWith('push', [[2]]);
  });

  it('can be frozen, before or after', () => {
    const spy = Spy.create(Object.freeze({ size: 1, f: () => 'real', g: () => 'real' }), true, { g: () => 'mock' });
    same([spy.proxy.f(), spy.proxy.g(), Object.keys(spy.proxy)], ['real', 'mock', ['size', 'f', 'g']]);
    const later = Spy.create({ f: () => 'real' }, true);
    same([Object.freeze(later.proxy).f(), Object.isFrozen(later.proxy), later.getCallCount('f')], ['real', true, 1]);
  });

  it('runs a method that uses private fields once, with itself as this', () => {
    const steps = [];
    class Counter {
      #count = 0;
      increment() {
        steps.push('started');
        this.log();
        return ++this.#count;
      }
      log() {}
      twice() {
        return [this.increment(), this.increment(), '#fff'];
      }
    }
    const spy = Spy.create(new Counter(), true);
    same([spy.proxy.increment(), steps], [1, ['started']]);
    same([spy.proxy.twice(), spy.getCallCount('increment'), spy.getCallCount('log')], [[2, 3, '#fff'], 3, 0]);
    same([(0, spy.proxy.increment)(), Spy.create(spy.proxy, true).proxy.increment()], [4, 5]);
  });

  it('can have internal slots', () => {
    const spy = Spy.create(new Map([['a', 1]]), true);
    spy.proxy.set('b', 2);
    same([spy.proxy.get('b'), spy.proxy.size, [...spy.proxy].length], [2, 2, 2]);
    spy.isCalledWith('set', [['b', 2]]);
    same(Spy.create(new Date(5), true).proxy.getTime(), 5);
    same(Spy.create(new URLSearchParams('a=1'), true).proxy.get('a'), '1');
  });

  it('is reached by callThrough, unrecorded and unmocked, whatever the flag', () => {
    const spy = Spy.create(new Calculator(), false, { name: () => 'mock' });
    same([spy.callThrough('describe'), spy.callThrough('add', 1, 2)], ['a real calculator', 3]);
    same(spy.callRecords.size, 0);
    failsWith(() => spy.callThrough('memory'), "'memory'", 'spy.callThrough(methodName, ...args)');
  });
});
