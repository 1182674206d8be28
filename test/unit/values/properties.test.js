import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Spy } from 'spyswap';
import { difference } from '../../../src/values/difference';
import { serialize } from '../../../src/values/serialize';
import { failureOf } from '../spy/failure-of';

const check = (property, numRuns = 500) => fc.assert(property, { seed: 20_261_221, numRuns });

/**
 * Recipes, so that a value can be built twice. Few leaves and keys make equal pairs common. Left out is where the two
 * disagree by design: `undefined`, `-0`, and invalid dates.
 */
const { recipe } = fc.letrec((tie) => {
  const few = (item) => fc.array(item, { maxLength: 3 });
  const build = (recipes) => recipes.map((make) => make());
  const entries = (key) => few(fc.tuple(key, tie('recipe')));
  const keys = fc.constantFrom('a', 'b', 'toString', '__proto__', Symbol.for('key'));
  const leaves = [
    ...[0, 1, NaN, '', '1', true, null, 1n].map((value) => () => value),
    ...[0, 1].flatMap((n) => [() => new Date(n), () => new RegExp(n), () => new Uint8Array([n]), () => Object(n)]),
    ...[Error, TypeError].map((Kind) => () => new Kind('x')),
  ];
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      few(tie('recipe')).map((items) => () => build(items)),
      few(tie('recipe')).map((items) => (flip) => new Set(flip ? build(items).reverse() : build(items))),
      entries(tie('recipe')).map((pairs) => () => new Map(pairs.map(build))),
      entries(keys).map((pairs) => () => Object.fromEntries(pairs.map(([key, make]) => [key, make()]))),
    ),
  };
});

describe('equality', () => {
  it('agrees with isDeepStrictEqual', () => {
    const verdicts = { true: 0, false: 0 };
    const agree = (left, right) => {
      const equal = isDeepStrictEqual(left, right);
      verdicts[equal]++;
      expect(difference(left, right) === undefined).toBe(equal);
    };
    check(
      fc.property(recipe, recipe, recipe, (first, second, common) => {
        agree(first(), first(true));
        agree(first(), second());
        agree(new Set([[common()], [first()]]), new Set([[second()], [common()]]));
        agree(new Map([[[common()], first()]]), new Map([[[common()], second()]]));
      }),
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
  });

  it('pairs the members of two sets whenever some order of the markers allows it', () => {
    const hasPairing = ([first, ...rest], free) =>
      !first ||
      free.some(
        (member) =>
          first.includes(member) &&
          hasPairing(
            rest,
            free.filter((m) => m !== member),
          ),
      );
    const members = [0, 1, 2, 3, 4];
    check(
      fc.property(fc.array(fc.subarray(members), { minLength: 5, maxLength: 5 }), (accepted) => {
        const markers = accepted.map((list) => Spy.COMPARE((member) => list.includes(member)));
        expect(difference(new Set(members), new Set(markers)) === undefined).toBe(hasPairing(accepted, members));
      }),
    );
  });

  it('finds two graphs equal just when no walk tells them apart', () => {
    const node = fc.record({ label: fc.nat(1), left: fc.nat(2), right: fc.nat(2) });
    const graph = fc.array(node, { minLength: 3, maxLength: 3 }).map((nodes) => {
      const built = nodes.map(() => ({}));
      nodes.forEach(({ label, left, right }, at) =>
        Object.assign(built[at], { left: built[left], right: built[right], label }),
      );
      return built[0];
    });
    const alike = (a, b, steps) =>
      a.label === b.label && (steps === 0 || (alike(a.left, b.left, steps - 1) && alike(a.right, b.right, steps - 1)));
    check(fc.property(graph, graph, (a, b) => (difference(a, b) === undefined) === alike(a, b, 9)));
  });
});

describe('printing', () => {
  const traps = ['get', 'has', 'ownKeys', 'getPrototypeOf', 'getOwnPropertyDescriptor'];
  const tags = ['Date', 'Map', 'Set', 'Error', 'RegExp', 'URL', 'Headers', 'ArrayBuffer', 'Number', 'Promise'];
  const telling = ['name', 'message', 'toString', 'valueOf', 'constructor', 'props', 'asymmetricMatch', 'equals'];
  const refuse = () => {
    throw Object.create(null);
  };
  const anything = fc.anything({
    maxDepth: 2,
    ...{ withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withSet: true },
    ...{ withNullPrototype: true, withSparseArray: true, withTypedArray: true, withObjectString: true },
  });
  const base = fc.constantFrom(
    () => ({}),
    () => [1],
    () => new Error('x'),
    () => new Map([[1, 2]]),
    () => () => {},
    () => ({ $$typeof: Symbol.for('react.element') }),
  );
  const key = fc.constantFrom(...telling);
  const withProperty = (name, descriptor) =>
    fc.tuple(base, name, descriptor).map(
      ([make, ...property]) =>
        () =>
          Object.defineProperty(make(), ...property),
    );
  // Recipes again, because fast-check looks into the values that it makes.
  const odd = fc.oneof(
    anything.map((value) => () => value),
    fc.tuple(base, fc.constantFrom(...traps)).map(
      ([make, trap]) =>
        () =>
          new Proxy(make(), { [trap]: refuse }),
    ),
    withProperty(fc.constant(Symbol.toStringTag), fc.record({ value: fc.constantFrom(...tags) })),
    withProperty(key, fc.constant({ get: refuse, enumerable: true })),
    withProperty(key, fc.record({ value: fc.oneof(anything, fc.constant(refuse)) })),
  );

  it('never throws, and never hides the failure of a fact', () => {
    check(
      fc.property(odd, odd, (makeActual, makeExpected) => {
        const [actual, expected] = [makeActual(), makeExpected()];
        expect(typeof serialize(actual)).toBe('string');
        const spy = Spy('odd');
        spy(actual, 1);
        expect(failureOf(() => spy.wasCalledWith(expected, 2)).message).toMatch(
          /^odd was considered.*\n {8}--> [01] \/ /s,
        );
      }),
      1500,
    );
  });
});

it('pairs the members of large sets exactly as those of small ones', () => {
  const leaf = fc.constantFrom(0, 1, undefined, Spy.IGNORE, Object(1), new Date(0));
  const marker = fc.constantFrom(
    Spy.COMPARE((value) => value === 1),
    expect.any(Number),
  );
  const member = (part) =>
    fc.oneof(
      fc.record({ a: part, b: fc.oneof(part, fc.tuple(part)) }),
      fc.record({ a: part, equals: fc.constant(() => true) }),
    );
  const wanted = fc.oneof(
    member(fc.oneof(leaf, marker)),
    fc.constantFrom(0, 1).map((a) => expect.not.objectContaining({ a })),
  );
  // Arrays, which no other member can equal.
  const filler = () => Array.from({ length: 17 }, (_, index) => [index]);
  const isEqual = (actual, expected) => !difference(new Set(actual), new Set(expected), { useOwnEquals: true });
  const pairs = fc.array(fc.tuple(member(leaf), wanted), { minLength: 1, maxLength: 3 });
  check(
    fc.property(pairs, (list) => {
      const [actual, expected] = [0, 1].map((side) => list.map((pair) => pair[side]));
      const whole = isEqual([...actual, ...filler()], [...filler(), ...expected]);
      expect(whole).toBe(isEqual(actual, expected));
    }),
  );
});
