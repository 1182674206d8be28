import { Spy } from 'spyswap';

const real = () => 'real';
const open = { writable: true, enumerable: true, configurable: true };
const fromTargetOr = (make) => (target, key) => (key in target ? target[key] : key === 'find' ? make() : undefined);
const describing = (value) => (target, key) => Reflect.getOwnPropertyDescriptor(target, key) ?? { ...open, value };

/** Each gives the traps for a target, and whether the target can be as it was afterwards. */
const KINDS = {
  'makes one function': [() => ({ get: fromTargetOr(() => real) }), true],
  'makes a new function on each read': [() => ({ get: fromTargetOr(() => () => 'real') }), true],
  'describes the member without its value': [
    () => ({ get: fromTargetOr(() => real), has: () => true, getOwnPropertyDescriptor: describing(undefined) }),
    true,
  ],
  'describes a member that its target lacks': [
    () => ({ get: fromTargetOr(() => real), getOwnPropertyDescriptor: describing(real) }),
    true,
  ],
  'binds what it hands out': [(target) => ((target.find = real), { get: (_, key) => target[key].bind(target) }), true],
  'keeps its members elsewhere': [
    (_, kept = { find: real }) => ({
      get: (_, key) => kept[key],
      set: (_, key, value) => Reflect.set(kept, key, value),
    }),
    true,
  ],
  'no longer makes a member that was defined': [
    (_, defined = new Set()) => ({
      get: (target, key) => (defined.has(key) ? target[key] : real),
      defineProperty: (target, key, descriptor) => defined.add(key) && Reflect.defineProperty(target, key, descriptor),
      getOwnPropertyDescriptor: describing(undefined),
    }),
    false,
  ],
  'throws on delete': [
    () => ({
      get: fromTargetOr(() => real),
      deleteProperty() {
        throw new Error('refused');
      },
    }),
    false,
  ],
};

it.each(Object.keys(KINDS))('a proxy that %s can be spied on again and again', (kind) => {
  const [trapsFor, isTraceless] = KINDS[kind];
  const target = {};
  const model = new Proxy(target, trapsFor(target));
  const before = Object.getOwnPropertyDescriptors(target);
  for (const answer of [1, 2]) {
    const find = Spy.on(model, 'find').returns(answer);
    expect(model.find()).toBe(answer);
    expect(find.transparent() && model.find()).toBe('real');
    find.restore();
    expect(model.find()).toBe('real');
    find.wasCalled(2);
  }
  if (isTraceless) expect(Object.getOwnPropertyDescriptors(target)).toEqual(before);
});

it('a proxy that ignores what is written to it is refused, and stays whole', () => {
  const target = {};
  const client = new Proxy(target, { get: () => () => 'real' });
  expect(() => Spy.on(client, 'find')).toThrow('a proxy that ignores what is written to it');
  expect([client.find(), Reflect.ownKeys(target)]).toEqual(['real', []]);
});

it('what other code has put in the place of a spy on a proxy stays', () => {
  const model = new Proxy({}, { get: fromTargetOr(() => real) });
  const find = Spy.on(model, 'find');
  model.find = () => 'other';
  find.restore();
  expect(model.find()).toBe('other');
});
