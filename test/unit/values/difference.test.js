import { createSecretKey } from 'node:crypto';
import { MIMEType } from 'node:util';
import { runInNewContext } from 'node:vm';
import { createElement } from 'react';
import { Spy } from 'spyswap';
import { difference } from '../../../src/values/difference';

const { COMPARE, IGNORE, MAPPER } = Spy;
const key = Symbol('key');
const bytes = (...values) => new Uint8Array(values).buffer;
const errorWith = (fields) => Object.assign(new Error('x'), fields);
const point = (x) => Object.assign(new Point(), { x });
class Point {}

describe('equal values', () => {
  it.each([
    ['zeros', 0, -0],
    ['NaN', NaN, NaN],
    ['a missing key and undefined', { x: undefined, toString: undefined }, {}],
    ['a shorter array and trailing undefined', [1, undefined], [1]],
    ['instances', point(1), point(1)],
    ['two invalid dates', new Date(NaN), new Date(NaN)],
    ['two boxed strings', new String('a'), new String('a')],
    ['literals of two realms', runInNewContext('({ a: [1], b: new Set([1]) })'), { a: [1], b: new Set([1]) }],
    ['literals with a constructor key', { constructor: {} }, { constructor: {} }],
    ['objects with no prototype', Object.create(null), Object.create(null)],
    ['sets in another order', new Set([1, { a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }, 1])],
    ['maps with equal objects as keys', new Map([[{ a: 1 }, 1]]), new Map([[{ a: 1 }, 1]])],
    ['URLs', new URL('file:///a'), new URL('file:///a')],
    ['buffers', bytes(1, 2), bytes(1, 2)],
    ['errors of two realms', runInNewContext('new TypeError("x")'), new TypeError('x')],
    ['React elements, wherever they were made', { ...createElement('b'), _owner: {} }, createElement('b')],
  ])('%s', (_, left, right) => {
    expect([difference(left, right), difference(right, left)]).toEqual([undefined, undefined]);
  });

  it('disregard a code or cause that the expected error lacks', () => {
    expect(difference(errorWith({ code: 1, cause: 2 }), new Error('x'))).toBeUndefined();
    expect(difference(new Error('x'), errorWith({ code: 1 }))).toBe('--> code / one was undefined [undefined != 1]');
  });
});

describe('a difference at the root is the bare reason', () => {
  it.each([
    ['one was undefined', null, undefined],
    ['one was null', null, {}],
    ['different object types: [object Number] <-> [object String]', 1, '1'],
    ['different object types: [object Array] <-> [object Object]', [], {}],
    ['different string', 'a', 'b'],
    ['different string', new String('a'), new String('b')],
    ['different number', 1, NaN],
    ['different bool', true, false],
    ['different BigInt', 1n, 2n],
    ['different symbols', Symbol('a'), Symbol('a')],
    ['different function', () => {}, () => {}],
    ['different async function', async () => {}, async () => {}],
    ['different date', new Date(1), new Date(2)],
    ['different regexp', /a/g, /a/i],
    ['different error', new Error('a'), new Error('b')],
    ['different error', new Error('a'), new TypeError('a')],
    ['different constructor', point(1), { x: 1 }],
    ['different constructor', point(1), Object.assign(new (class Point {})(), { x: 1 })],
  ])('%s', (reason, actual, expected) => {
    expect(difference(actual, expected)).toBe(reason);
  });
});

describe('a nested difference', () => {
  it('has the path and the two leaves, and is the first in the order of the actual keys', () => {
    expect(difference({ b: [{ c: 'x' }], a: 1 }, { a: 2, b: [{ c: 'y' }] })).toBe(
      "--> b / 0 / c / different string ['x' != 'y']",
    );
    expect(difference({ a: 1 }, { b: 2, a: 1 })).toBe('--> b / one was undefined [undefined != 2]');
  });

  it.each([
    [new Set([1]), new Set([2]), 'different Set: 1 was not expected'],
    [new Set([1]), new Set([1, 2]), 'different size'],
    [new Set([{}, {}]), new Set([{}, []]), 'different Set: {} was not expected'],
    [new Map([['a', 1]]), new Map([['a', 2]]), '--> a / different number [1 != 2]'],
    [new Map([['a', 1]]), new Map([['b', 1]]), "different Map: ['a', 1] was not expected"],
    [new URL('file:///a'), new URL('file:///b'), "--> href / different string ['file:///a' != 'file:///b']"],
    [new URLSearchParams('a=1'), new URLSearchParams('a=2'), "--> 0 / 1 / different string ['1' != '2']"],
    [new Headers({ a: '1' }), new Headers({ a: '2' }), "--> 0 / 1 / different string ['1' != '2']"],
    [new Blob(['a']), new Blob(['ab']), '--> size / different number [1 != 2]'],
    [bytes(1, 2), bytes(1, 3), '--> 1 / different number [2 != 3]'],
    [new DataView(bytes(1, 2), 1), new DataView(bytes(1, 2)), '--> 0 / different number [2 != 1]'],
  ])('is found in the contents of %p', (actual, expected, text) => {
    expect(difference(actual, expected)).toBe(text);
  });

  it('is found in the code, cause and class of errors, and under symbol keys', () => {
    expect(difference(errorWith({ code: 1 }), errorWith({ code: 2 }))).toBe('--> code / different number [1 != 2]');
    expect(difference(new Error('x', { cause: 1 }), new Error('x', { cause: 2 }))).toContain('--> cause / ');
    expect(difference(new (class extends Error {})('x'), new Error('x'))).toBe('different constructor');
    expect(difference({ [key]: 1 }, { [key]: 2 })).toBe('--> Symbol(key) / different number [1 != 2]');
  });
});

it.each([
  ['promises', () => Promise.resolve()],
  ['WeakMaps', () => new WeakMap()],
  ['WeakSets', () => new WeakSet()],
  ['iterators', () => [].values()],
  ['generator functions', () => function* () {}],
])('%s are compared by identity', (_, make) => {
  const value = make();
  expect(difference([value], [value])).toBeUndefined();
  expect(difference(value, make())).toMatch(/^different /);
});

describe('cycles', () => {
  const loop = (fields) => {
    const value = { a: undefined, ...fields };
    return Object.assign(value, { a: value });
  };

  it('are tracked by pair', () => {
    expect(difference(loop(), { a: { a: 5 } })).toMatch(/^--> a \/ a \/ different object types/);
    expect(difference(loop(), { a: loop() })).toBeUndefined();
    expect(difference(loop({ b: 1 }), loop({ b: 2 }))).toBe('--> b / different number [1 != 2]');
  });

  it('leave nothing behind from a pairing that failed', () => {
    const parent = (id) => {
      const value = { child: {}, id };
      value.child.parent = value;
      return value;
    };
    const [one, two] = [parent(1), parent(2)];
    const actual = [new Set([one, parent(2)]), one.child];
    expect(difference(actual, [new Set([two, parent(1)]), two.child])).toContain('--> 1 / parent / id');
  });
});

describe('an own equals method', () => {
  class Money {
    constructor(cents, note) {
      Object.assign(this, { cents, note });
    }
    equals(other) {
      return this.cents === other.cents;
    }
  }
  const on = { useOwnEquals: true };

  it('decides, and sees markers as plain values', () => {
    expect(difference(new Money(1, 'a'), new Money(1, 'b'), on)).toBeUndefined();
    expect(difference(new Money(1), new Money(IGNORE), on)).toMatch(/^own equals method failed.*useOwnEquals/);
  });

  it('counts only on the actual side, and only when it is switched on', () => {
    expect(difference({}, { equals: () => true }, on)).toContain('--> equals / one was undefined');
    expect(difference(new Money(1, 'a'), new Money(1, 'b'))).toContain('--> note');
  });
});

describe('markers', () => {
  it('IGNORE matches anything on either side, even what is missing', () => {
    expect(IGNORE).toBe(Symbol.for('__Spy_IGNORE__'));
    expect(difference([{ a: IGNORE }], [{ a: {}, b: IGNORE }, IGNORE])).toBeUndefined();
  });

  it.each([true, undefined, null, 0, 'a string'])('COMPARE passes on a result of %p', (result) => {
    expect(
      difference(
        result,
        COMPARE((value) => value),
      ),
    ).toBeUndefined();
  });

  it('COMPARE fails on false, on either side', () => {
    const never = COMPARE(() => false);
    expect(difference(['a'], [never])).toBe("--> 0 / Spy.COMPARE failed [called with: 'a']");
    expect(difference(never, 1)).toBe('Spy.COMPARE failed [called with: 1]');
  });

  it('MAPPER calls the function once, and compares its result', () => {
    const list = Spy().calls((...args) => args);
    expect([difference(list, MAPPER([1, 2], [1, IGNORE])), difference(list, MAPPER('a', ['a']))]).toEqual([
      undefined,
      undefined,
    ]);
    expect(difference([list], [MAPPER(1, [2])])).toBe(
      '--> 0 / Spy.MAPPER failed [[1] did not match [2]: --> 0 / different number [1 != 2]]',
    );
    list.wasCalled(3);
  });

  it('MAPPER on what is no function is a plain mismatch', () => {
    expect(difference(5, MAPPER(1, 2))).toBe('Spy.MAPPER failed [5 is no function]');
  });

  it('find their partners in a set, even if the first guess takes that of another', () => {
    const isOne = COMPARE((value) => value === 1);
    expect(difference(new Set([1, 2]), new Set([IGNORE, isOne]))).toBeUndefined();
    expect(difference(new Set([3, 2]), new Set([IGNORE, isOne]))).toContain('different Set');
  });

  it("work in the runner's own equality", () => {
    expect({ id: 2, twice: (n) => n * 2 }).toEqual({ id: COMPARE((id) => id > 1), twice: MAPPER(2, 4) });
    expect(1).not.toEqual(COMPARE((id) => id > 1));
  });

  it('of the runner come before the check for undefined, on the expected side alone', () => {
    expect(difference({}, { a: expect.not.stringContaining('x') })).toBeUndefined();
    expect(difference(expect.any(Number), 1)).toContain('different object types');
  });
});

describe('options', () => {
  it('strict tells a missing key from undefined, and counts lengths', () => {
    const strict = { strict: true };
    expect(difference({ a: undefined }, {}, strict)).toBe('--> a / was not expected');
    expect(difference([], [undefined], strict)).toBe('--> 0 / was missing');
    expect(difference(Array(2), Array(3), strict)).toBe('different length');
    expect(difference({}, { a: IGNORE }, strict)).toBeUndefined();
  });

  it('ignoreConstructors lets an instance equal a literal', () => {
    expect(difference([point(1)], [{ x: 1 }], { ignoreConstructors: true })).toBeUndefined();
  });
});

it("tells Node's keys and media types apart", () => {
  expect(difference(createSecretKey('a', 'utf8'), createSecretKey('a', 'utf8'))).toBeUndefined();
  expect(difference(createSecretKey('a', 'utf8'), createSecretKey('b', 'utf8'))).toBe('different key');
  expect(difference(new MIMEType('text/css'), new MIMEType('text/html'))).toContain("'text/css' != 'text/html'");
});

it('sees the state of a built-in global that is an empty subclass with no tag, as those of happy-dom are', () => {
  class Base {
    #items;
    constructor(...items) {
      this.#items = items;
    }
    *[Symbol.iterator]() {
      yield* this.#items;
    }
  }
  class Fields extends Base {}
  Object.defineProperty(globalThis, 'Fields', { value: Fields, configurable: true });
  const outcomes = [1, 2].map((item) => difference(new Fields(1), new Fields(item)));
  delete globalThis.Fields;
  expect(outcomes).toEqual([undefined, '--> items / 0 / different number [1 != 2]']);
});
