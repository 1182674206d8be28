const { inspect } = require('node:util');
const fc = require('fast-check');
const { Spy } = require('spyswap/proxy');

const key = fc.constantFrom('a', 'b', '0', '1', 'length', 'name');
const flag = fc.option(fc.boolean(), { nil: undefined });
const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const property = fc
  .record({ value: fc.option(fc.nat(2), { nil: undefined }), writable: flag, enumerable: flag, configurable: flag })
  .map(defined);

const operation = fc.oneof(
  fc.tuple(fc.constantFrom('get', 'has', 'deleteProperty'), key),
  fc.tuple(fc.constant('set'), key, fc.nat(2)),
  fc.tuple(fc.constant('defineProperty'), key, property),
  fc.tuple(fc.constantFrom('ownKeys', 'keys', 'preventExtensions', 'isExtensible', 'seal', 'freeze')),
);

function outcomeOf(object, [name, ...args]) {
  try {
    const result = (Reflect[name] ?? Object[name])(object, ...args);
    return result === object ? 'itself' : result;
  } catch (error) {
    return error.name;
  }
}

it.each([
  ['an object', () => ({ a: 1 })],
  ['an array', () => [1]],
  ['a function', () => Object.assign(function named() {}, { a: 1 })],
  ['a sealed object', () => Object.seal({ a: 1 })],
  ['a frozen object', () => Object.freeze({ a: 1 })],
  ['a frozen array', () => Object.freeze([1])],
])('a proxy that calls through behaves like %s under any operations', (_, create) => {
  const agrees = (operations) => {
    const [plain, { proxy }] = [create(), Spy.create(create(), true)];
    for (const step of operations) expect([step, outcomeOf(proxy, step)]).toEqual([step, outcomeOf(plain, step)]);
  };
  fc.assert(fc.property(fc.array(operation, { maxLength: 12 }), agrees), { seed: 1, numRuns: 200 });
});

it('a proxy is printed as its object', () => {
  expect(inspect(Spy.create(new Map([['a', 1]]), false).proxy)).toBe("Map(1) { 'a' => 1 }");
});
