import { Spy } from 'spyswap';
import { difference } from '../../../src/values/difference';
import { serialize } from '../../../src/values/serialize';
import { failureOf } from '../spy/failure-of';

const LEVELS = 50_000;
const range = (length) => Array.from({ length }, (_, index) => index);

function nest(leaf, wrap, levels = LEVELS) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

function failureFor(actual, expected) {
  const spy = Spy();
  spy(actual);
  return failureOf(() => spy.wasCalledWith(expected));
}

const unreadable = (message, others) => ({
  get broken() {
    throw new Error(message);
  },
  ...others,
});

function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

describe('a getter that throws', () => {
  it('is a mismatch at its key, with what it threw', () => {
    expect(failureFor(unreadable('no', { id: 1 }), { broken: 1, id: 1 }).message).toContain(
      "call 0: [{broken: >UNREADABLE<, id: 1}]\n        --> 0 / broken / reading it threw new Error('no')",
    );
  });

  it('matches IGNORE and a getter that throws the same, and no matcher', () => {
    expect(difference(unreadable('no'), { broken: Spy.IGNORE })).toBeUndefined();
    expect(difference(unreadable('no', { id: 1 }), unreadable('no', { id: 2 }))).toContain('--> id');
    expect(difference(unreadable('no'), unreadable('other'))).toContain('reading it threw');
    expect(difference(unreadable('no'), { broken: expect.anything() })).toContain('reading it threw');
  });
});

describe('a proxy', () => {
  it.each([[{}], [() => {}]])('that was revoked equals itself alone, in each fact', (target) => {
    const proxy = revoked(target);
    const spy = Spy().returns(proxy);
    spy(proxy);
    spy.wasCalledWith(proxy);
    spy.hasCallHistory(proxy);
    expect(() => spy.wasCalledWith({})).toThrow(/call 0: \[>UNREADABLE<\]\n +--> 0 \/ could not be compared/);
    expect(() => spy.hasProps(revoked())).toThrow('could not be compared');
  });

  it('that answers every key is taken for no marker', () => {
    const anything = new Proxy({}, { get: () => () => undefined });
    expect(difference([anything], [anything])).toBeUndefined();
    expect(failureFor(1, anything).message).toContain('call 0: [1]');
  });
});

it('an equals method that throws is a mismatch', () => {
  const make = () => ({ equals: Spy().throws('no') });
  expect(failureFor(make(), make()).message).toContain("could not be compared: new Error('no')");
});

describe('deep nesting', () => {
  it.each([
    ['objects', (next) => ({ next })],
    ['sets', (next) => new Set([next])],
    ['maps', (next) => new Map([['next', next]])],
  ])('of %s is compared to the end', (_, wrap) => {
    expect(failureFor(nest(1, wrap), nest(2, wrap)).message).toMatch(/>CUT<.*different /s);
  });

  it('is equal when its ends are', () => {
    const wrap = (next) => [next];
    expect(difference(nest(1, wrap), nest(1, wrap))).toBeUndefined();
  });

  it('keeps the whole path, by counting a key that repeats', () => {
    const wrap = (next) => ({ next });
    expect(difference(nest({ id: 1 }, wrap), nest({ id: 2 }, wrap))).toBe(
      '--> next (50000 times) / id / different number [1 != 2]',
    );
  });

  it('keeps both ends of a path that is too long even so', () => {
    const wrap = (next, level) => ({ [`k${level}`]: next });
    const text = difference(nest(1, wrap, 5000), nest(2, wrap, 5000));
    expect(text).toMatch(/^--> k4999 \/ k4998 .*>CUT<.* k0 \/ different number \[1 != 2\]$/);
    expect(text.length).toBeLessThan(20_100);
  });

  it('is cheap when each level holds the next twice', () => {
    const twice = (next) => [next, next];
    expect(difference(nest(1, twice, 200), nest(1, twice, 200))).toBeUndefined();
    expect(serialize(nest(1, twice, 200))).toHaveLength(20_005);
  });
});

describe('the size limit', () => {
  it('leaves a value of 20,000 characters and 100 levels whole', () => {
    expect(serialize('x'.repeat(19_998))).not.toContain('>CUT<');
    expect(serialize('x'.repeat(19_999))).toMatch(/x>CUT<$/);
    expect(serialize(nest(1, (next) => [next], 100))).toContain('[1]');
    expect(serialize(nest(1, (next) => [next], 101))).toContain('[>CUT<]');
  });

  it('keeps the place of a difference in a million items', () => {
    const items = range(1_000_000);
    const { message } = failureFor(items, items.with(999_999, -1));
    expect(message).toContain('>CUT<\n        --> 0 / 999999 / different number [999999 != -1]');
    expect(message.length).toBeLessThan(41_000);
  });

  it('copes with an array that is long and empty', () => {
    expect(failureFor(Array(2 ** 32 - 1), [1]).message).toContain('--> 0 / 0 / one was undefined');
  });

  it('shows where two long strings part', () => {
    const start = 'x'.repeat(50_000);
    expect(difference([`${start}a`], [`${start}b`])).toMatch(/at index 50000 \[>CUT<'x{40}a' != >CUT<'x{40}b'\]$/);
  });

  describe('large sets that hold markers', () => {
    const SIZE = 2000;
    const ids = Array.from({ length: SIZE }, (_, id) => id);
    // 997 is a prime, so each id comes once.
    const shuffled = ids.map((id) => (id * 997) % SIZE);
    let reads;
    const item = (id) => ({
      id,
      get at() {
        reads++;
        return 'now';
      },
    });

    it.each([
      ['IGNORE', (id) => ({ at: Spy.IGNORE, id }), shuffled],
      ['COMPARE beside a value', (id) => ({ at: Spy.COMPARE(Boolean), id }), shuffled],
      ["the runner's matchers", (id) => expect.objectContaining({ at: expect.any(String), id }), shuffled],
      ['some that accept anything', (id) => ({ at: Spy.IGNORE, id: id % 2 ? id : Spy.IGNORE }), shuffled],
      ['COMPARE alone, reversed', (id) => Spy.COMPARE((each) => each.at && each.id === id), ids.toReversed()],
    ])('are read a few times for each member: %s', (_, expectedFor, order) => {
      const expected = new Set(order.map(expectedFor));
      reads = 0;
      expect(difference(new Set(ids.map(item)), expected)).toBeUndefined();
      expect(reads).toBeLessThan(SIZE * 10);
      expect(difference(new Set(ids.with(7, 6.5).map(item)), expected)).toContain('was not expected');
    });
  });

  it('pairs up large sets in any order', () => {
    const members = () => range(5000).map((id) => ({ id }));
    expect(difference(new Set(members()), new Set(members().reverse()))).toBeUndefined();
    expect(difference(new Set(members()), new Set(members().with(7, {}).reverse()))).toContain('{id: 7} was not');
  });

  it('lists the first, the last and the telling one of 100,000 calls', () => {
    const spy = Spy();
    const history = range(100_000);
    history.forEach((number) => spy(number));
    const listing =
      /call 0: \[0\].*>CUT< \d+ calls not shown\ncall 77777: \[77777\]\n.*>CUT<.*call 99999: \[99999\]\n$/s;
    for (const fact of [() => spy.hasCallHistory(...history.with(77_777, -1)), () => spy.wasNotCalledWith(77_777)]) {
      const { message } = failureOf(fact);
      expect(message).toMatch(listing);
      expect(message.length).toBeLessThan(81_000);
    }
  });
});

it.each([
  ['deep', () => nest(1, (next) => [next], 200)],
  ['unreadable', () => unreadable('no')],
  ['revoked', revoked],
])('a runner gets text in place of a %s value, which it could not diff', (_, make) => {
  const { actual, expected } = failureFor(make(), 1);
  expect([typeof actual, expected]).toEqual(['string', '[1]']);
});
