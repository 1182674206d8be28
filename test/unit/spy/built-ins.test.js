import { Spy } from 'spyswap';

const arrayIterator = Object.getPrototypeOf([].values());
const generator = Object.getPrototypeOf(function* () {}).prototype;
const CLASSES = [Object, Function, Array, String, RegExp, Map, Set, WeakMap, WeakSet, Promise, Number, Symbol];
const HOLDERS = [...CLASSES, ...CLASSES.map((each) => each.prototype), Reflect, JSON, Math, arrayIterator, generator];

const isReplaceable = (holder, key) => {
  const { value, writable } = Object.getOwnPropertyDescriptor(holder, key);
  return typeof value === 'function' && writable && key !== 'constructor';
};
const MEMBERS = [
  ...HOLDERS.flatMap((holder) =>
    Reflect.ownKeys(holder)
      .filter((key) => isReplaceable(holder, key))
      .map((key) => [holder, key]),
  ),
  ...['Map', 'Set', 'WeakMap', 'Promise', 'Proxy'].map((key) => [globalThis, key]),
];

const given = { list: [1], set: new Set([{}]), map: new Map([[1, {}]]) };
const equal = { list: [Spy.IGNORE], set: new Set([{}]), map: new Map([[1, {}]]) };
class Thing {}

/** Much of what the package does, and itself no call of a built-in. */
function useThePackage() {
  const object = { Thing, read: () => 'real' };
  const seen = {};
  const read = Spy.on(object, 'read').transparent().mockReturnValueOnce('queued');
  seen.results = [object.read(given), object.read()];
  read.wasCalledWith(equal);
  read.hasCallHistory(
    Spy.COMPARE((value) => value === given),
    [],
  );
  seen.lengths = [read.mock.calls.length, read.mock.results.length, read.whileLoading().getCallCount()];
  try {
    read.wasNotCalled();
  } catch (error) {
    seen.message = error.message;
  }
  const made = Spy.on(object, 'Thing').calls(class {});
  seen.isInstance = new object.Thing() instanceof made;
  made.restore();
  read.mockRestore();
  seen.isRestored = object.read() === 'real';

  const db = Spy.deep({ id: 1 });
  db.users.find.calledWith(1).returns('one');
  seen.found = db.users.find(1);
  Spy('load').mockResolvedValue(1)();
  Spy().resolves(1)();
  return seen;
}

it.each([
  ['passes calls on', (spy) => spy.transparent()],
  ['is a stub', () => {}],
])("a spy on any built-in that %s gets none of the package's calls", (_, prepare) => {
  const expected = useThePackage();
  expect(expected).toMatchObject({ results: ['queued', 'real'], isInstance: true, isRestored: true, found: 'one' });
  for (const [holder, key] of MEMBERS) {
    const original = holder[key];
    const spy = Spy.on(holder, key);
    let seen;
    try {
      prepare(spy);
      seen = useThePackage();
    } finally {
      spy.restore();
    }
    expect([key, spy.getCallCount(), holder[key], seen]).toEqual([key, 0, original, expected]);
  }
});

it('a spy on a built-in gets the calls of the user, wherever they are made', () => {
  const note = (value) => void new Set().add(value);
  const object = { real: () => note('original') };
  const add = Spy.on(Set.prototype, 'add').transparent();
  note('test');
  Spy().calls(() => note('fake'))();
  new (Spy().calls(
    class {
      field = note('class');
    },
  ))();
  const real = Spy.on(object, 'real').transparent();
  object.real();
  real.wasCalledWith(Spy.COMPARE(() => note('comparator')));
  real.withImplementation(note, () => note('callback'));
  add.restore();
  add.hasCallHistory('test', 'fake', 'class', 'original', 'comparator', 'callback');
});

it("a spy on a function of the host gets its calls, also from a value's own equals", () => {
  const warn = Spy.on(console, 'warn');
  const use = Spy();
  use({ equals: () => console.warn('compared') ?? true });
  use.wasCalledWith({});
  warn.hasCallHistory('compared');
});
