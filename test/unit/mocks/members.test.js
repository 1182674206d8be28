import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Spy } from 'spyswap';

const descriptorOf = Object.getOwnPropertyDescriptor;

describe('Spy.on', () => {
  it('replaces the method at once, with a stub that is named after it', () => {
    const object = { save: () => 'real' };
    const spy = Spy.on(object, 'save');
    expect([object.save, object.save(1)]).toEqual([spy, undefined]);
    expect(() => spy.wasNotCalled()).toThrow("the spy on 'save'");
    expect(spy).toMatchInlineSnapshot(`Spy.on(save)`);
  });

  it('takes any function: a class, a bound one, one of another realm', () => {
    const object = { Class: class {}, bound: (() => 1).bind(), foreign: runInNewContext('() => 1') };
    const spies = Spy.onMany(object, 'foreign', 'Class', 'bound');
    expect(spies).toEqual([object.foreign, object.Class, object.bound]);
  });

  it('passes the receiver to the original, and constructs it', () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
    }
    const object = {
      Point,
      self: function () {
        return this;
      },
    };
    for (const spy of Spy.onMany(object, 'Point', 'self')) spy.transparent();
    expect(object.self()).toBe(object);
    expect(new object.Point(1)).toStrictEqual(new Point(1));
  });

  it('leaves no own property behind for an inherited method', () => {
    const object = new (class {
      save() {}
    })();
    const spy = Spy.on(object, 'save');
    expect(Object.keys(object)).toEqual([]);
    spy.restore();
    expect(Reflect.ownKeys(object)).toEqual([]);
  });

  it.each([
    ['read-only', { value() {}, writable: false, enumerable: false, configurable: true }],
    ['writable alone', { value() {}, writable: true, enumerable: true, configurable: false }],
    ['getter-only', { get: () => Math.max, set: undefined, enumerable: true, configurable: true }],
  ])('replaces a %s property, and restores its exact descriptor', (_, descriptor) => {
    const object = Object.defineProperty({}, 'save', descriptor);
    const spy = Spy.on(object, 'save');
    expect(object.save).toBe(spy);
    Spy.restoreAll();
    expect(descriptorOf(object, 'save')).toEqual(descriptor);
  });

  it('uses the setter of a property that cannot be redefined', () => {
    let save = Math.max;
    const object = Object.defineProperty({}, 'save', {
      get: () => save,
      set(next) {
        save = next;
      },
    });
    const spy = Spy.on(object, 'save');
    expect(save).toBe(spy);
    spy.restore();
    expect(save).toBe(Math.max);
  });

  it('refuses a property that cannot be replaced, and registers nothing', () => {
    const object = Object.defineProperty({ other: Math.min }, 'save', { get: () => Math.max });
    expect(() => Spy.onMany(object, 'other', 'save')).toThrow("cannot spy on 'save': the property can be neither");
    expect(() => Spy.on(Object.freeze({ save() {} }), 'save')).toThrow('If the object is frozen');
    expect(object.other).toBe(Math.min);
    Spy.restoreAll();
  });

  it('restores the rest when one restore fails, and fails only once', () => {
    const [first, frozen, last] = [1, 2, 3].map(() => ({ save: Math.max }));
    for (const object of [first, frozen, last]) Spy.on(object, 'save');
    Object.freeze(frozen);
    expect(Spy.restoreAll).toThrow("cannot restore 'save'");
    expect([first.save, last.save]).toEqual([Math.max, Math.max]);
    expect(Spy.restoreAll()).toBeUndefined();
  });

  it('takes a symbol as the key', () => {
    const list = [1];
    Spy.on(list, Symbol.iterator).calls(() => [2].values());
    expect([...list]).toEqual([2]);
  });

  it('keeps the statics that do not clash with its own members, inherited ones too', () => {
    class Base {
      static inherited = 1;
    }
    class Store extends Base {
      static own = 2;
      static reset = 'clashes';
    }
    const object = { Store };
    const spy = Spy.on(object, 'Store');
    object.Store.own++;
    expect([object.Store.inherited, Store.own, spy.reset()]).toEqual([1, 3, spy]);
    expect(Object.keys(spy)).toEqual(['own']);
  });

  it('is not bypassed by util.promisify', async () => {
    const object = { run: Object.assign(() => {}, { [promisify.custom]: async () => 'real' }) };
    Spy.on(object, 'run').calls((callback) => callback(null, 'fake'));
    expect(await promisify(object.run)()).toBe('fake');
  });

  it('has the shape of the promisified original while that answers', async () => {
    const twin = (name) =>
      Object.assign(name ? Promise.resolve({ name }) : Promise.reject(new Error('none')), { child: 1 });
    const object = { run: Object.assign(() => {}, { [promisify.custom]: twin }) };
    const spy = Spy.on(object, 'run').transparent();
    const run = promisify(object.run);
    spy.mockImplementationOnce((_, callback) => callback(new Error('fake')));
    await expect(run('a')).rejects.toThrow('fake');
    const running = run('b');
    expect([running.child, await running]).toEqual([1, { name: 'b' }]);
    await expect(run('')).rejects.toThrow('none');
    spy.hasCallHistory(['a', Spy.IGNORE], ['b', Spy.IGNORE], ['', Spy.IGNORE]);
  });

  it('says what it found in place of a function or an object', () => {
    expect(() => Spy.on({ count: 3 }, 'count')).toThrow("cannot spy on 'count': its value is no function, but 3");
    expect(() => Spy.on({}, 'missing')).toThrow('no function, but undefined');
    expect(() => Spy.on(undefined, 'save')).toThrow("cannot spy on 'save' of undefined");
  });

  it('refuses what is spied already, at the line of the call', () => {
    const object = { save() {}, free: Spy() };
    Spy.on(object, 'save');
    expect(() => Spy.on(object, 'free')).toThrow('is spied already');
    expect(() => Spy.on(object, 'save')).toThrow(
      expect.objectContaining({
        stack: expect.stringMatching(/'save'.* is spied already.*\n\s+at .*members\.test\.js/),
      }),
    );
  });

  it('keeps its calls after restore, stays callable, and then has no original to call', () => {
    const object = { save: () => 'real' };
    const original = object.save;
    const spy = Spy.on(object, 'save').transparent();
    object.save();
    spy.restore().restore();
    expect([spy(), spy.getCallCount(), spy.getOriginal()]).toEqual([undefined, 2, original]);
  });

  it('outlasts restoreAll while it is persistent, and still reaches the original', () => {
    const object = { save: () => 'real' };
    const spy = Spy.on(object, 'save').transparent().configure({ persistent: true });
    Spy.restoreAll();
    expect([object.save, object.save()]).toEqual([spy, 'real']);
    spy.configure({ persistent: false });
    Spy.restoreAll();
    expect(object.save).not.toBe(spy);
  });
});

describe('a spy made by Spy.on in a beforeAll', () => {
  const object = { save: () => 'real' };
  const answers = [];
  beforeAll(() => void Spy.on(object, 'save').returns('spy'));
  it('is there for the first test', () => expect(answers.push(object.save())).toBe(1));
  it('and is undone by the next clean-up', () => expect([...answers, object.save()].pop()).toBe('real'));
  afterAll(() => expect(answers).toEqual(['spy']));
});

describe('a static that a test assigns on a mocked class', () => {
  class Store {
    static open = () => 'real';
  }
  const mock = Spy.mock({ Store }, 'Store');
  it.each([1, 2])('ends with that test, round %i', () => {
    expect(mock.Store.open()).toBe('real');
    mock.Store.open = () => 'fake';
    expect(mock.Store.open()).toBe('fake');
  });
});

describe('Spy.mock', () => {
  it('returns exactly the keys, and acts at once inside a test', () => {
    const object = { a() {}, b() {}, c() {} };
    expect(Spy.mock(object, 'a', 'b')).toStrictEqual({ a: object.a, b: object.b });
  });

  it('nests, in whichever order the mocks are restored', () => {
    const object = { save: Math.max };
    const [outer, inner] = [1, 2].map(() => Spy.mock(object, 'save').save);
    outer.restore();
    expect(object.save).toBe(inner);
    inner.restore();
    expect(object.save).toBe(Math.max);
  });

  it('names the scope and the cause when it cannot start', () => {
    expect(() => Spy.mock({ count: 1 }, 'count')).toThrow(/a mock of this test could not start: cannot spy on 'count'/);
  });

  describe('of a member that appears later', () => {
    const object = {};
    const { late } = Spy.mock(object, 'late');
    beforeAll(() => void (object.late = () => 'real'));
    it('checks nothing until it is activated', () => expect(object.late).toBe(late));

    it('is reported with the title of its suite once it is gone', () => {
      Spy.restoreAll();
      const { late: original } = object;
      delete object.late;
      expect(() => Spy.initMocks('of a member that appears later')).toThrow(
        "a mock of the suite 'of a member that appears later' could not start",
      );
      object.late = original;
    });
  });

  describe.each([1, 2])('in row %i of describe.each', (row) => {
    Spy.mock(Math, 'hypot').hypot.returns(row);
    it('belongs to that row', () => expect(Math.hypot(3, 4)).toBe(row));
  });

  it('of another suite can be activated by its title', () => {
    Spy.initMocks('in a suite that has no tests');
    expect(Math.hypot(3, 4)).toBeUndefined();
  });

  // Jest fails a suite that has hooks and no tests.
  describe('in a suite that has no tests', () => void Spy.mock(Math, 'hypot'));
});

describe('a static with the name of a method of jest.fn', () => {
  it.each(['mockName', 'withImplementation', 'whileLoading'])('stays within reach of the code: %s', (key) => {
    const object = { Report: Object.assign(class {}, { [key]: () => 'static' }) };
    Spy.on(object, 'Report');
    expect(object.Report[key]()).toBe('static');
  });

  it("gives way if the original is the runner's mock", () => {
    const object = { save: jest.fn() };
    Spy.on(object, 'save').mockReturnValue('from the spy');
    expect(object.save()).toBe('from the spy');
  });
});
