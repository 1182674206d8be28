// Each line under a `@ts-expect-error` must fail to compile, and every other must compile.
import { Spy, type SpyInstance } from 'spyswap';
import * as real from './shop';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function hasType<Wanted>(): <Given>(
  value: Given,
  ...same: Same<Given, Wanted> extends true ? [] : [never]
) => void;
declare const order: real.Order;
declare const till: real.Till;

const shop = Spy.mockModule(import('./shop'), 'charge', 'total', 'log', 'parse', 'first', 'default', 'Till');

export function names() {
  // @ts-expect-error no such export
  Spy.mockModule(import('./shop'), 'chrage');
  // @ts-expect-error no function
  Spy.mockModule(import('./shop'), 'RETRIES');
  // @ts-expect-error no such export
  Spy.watchModule(import('./shop'), 'chrage');
  // @ts-expect-error not among the mocked
  shop.Receipt.wasCalled();
  // @ts-expect-error not among the mocked
  Spy.mockModule('./shop', 'charge').total.wasCalled();
  // @ts-expect-error no such method
  Spy.on(till, 'ad');
  // @ts-expect-error no function
  Spy.on(till, 'name');
  // @ts-expect-error no such method
  Spy.mock(till, 'add', 'ad');
  // @ts-expect-error no such method
  Spy.onMany(till, 'add', 'ad');
  // @ts-expect-error no such component
  Spy.mockReactComponents(import('./shop'), 'Reciept');
  // @ts-expect-error no function
  Spy.mockModule(import('./shop')).RETRIES.wasCalled();
  // @ts-expect-error no such option
  Spy.configure({ enforceOrders: true });

  Spy.on(till, 'onClose').wasCalledWith(1);
  Spy.on(till, Symbol.iterator).returns([1].values());
  Spy.on(real.Till, 'shared').returns(till);
  Spy.on(real, 'total').returns(1);
  Spy.mockModule(import('./shop')).total.returns(1);
  Spy.watchModule(import('./shop'), 'total').total.wasCalledWith([1]);
  const [add, onClose] = Spy.onMany(till, 'add', 'onClose');
  hasType<[price: number]>()(add.getCallArguments());
  // @ts-expect-error a number
  onClose.wasCalledWith('1');
}

export function results() {
  shop.total
    .returns(1, 2)
    .calls((prices) => prices.length)
    .throws('no')
    .reset();
  shop.charge
    .resolves({ receipt: 'r' })
    .rejects('no')
    .calls(async ({ id }) => ({ receipt: id }));
  shop.default.returns(true, false);
  shop.log.returns();
  shop.parse.returns(1, 'raw');
  shop.parse.calls((text: string, raw: true) => raw && text);
  shop.first.returns('anything');
  shop.Till.returns(till).calls(real.Till, (float) => new real.Till(float));
  shop.total.calls((prices) => shop.total.getOriginal()(prices) + 1);
  // @ts-expect-error a number
  shop.total.returns('1');
  // @ts-expect-error a number, further along the chain
  Spy.on(till, 'add').reset().returns('1');
  // @ts-expect-error a number
  Spy.mock(till, 'add').add.returns('1');
  // @ts-expect-error a promise
  shop.charge.returns({ receipt: 'r' });
  // @ts-expect-error a string
  shop.charge.resolves({ receipt: 1 });
  // @ts-expect-error no promise
  shop.total.resolves(1);
  // @ts-expect-error the result of no overload
  shop.parse.returns(true);
  // @ts-expect-error a number
  shop.total.calls(() => '1');
  // @ts-expect-error an array of numbers
  shop.total.calls((text: string) => text.length);
}

export function facts() {
  shop.charge.wasCalledWith(order);
  shop.charge.wasCalledWith({ id: 'a', lines: [] }, 2);
  shop.log.wasCalledWith('info', 1, 'two');
  shop.parse.wasCalledWith('1');
  shop.parse.wasNotCalledWith('1', true);
  shop.Till.wasCalledWith(5);
  shop.charge.hasCallHistory(order, [order, 1]);
  shop.charge.hasCallHistory([[order], [order, 1]]);
  shop.total.hasCallHistory([[1, 2]]);
  shop.log.hasCallHistory('info', ['warn', 1]);
  Spy.on(real, 'sum').wasCalledWith(1, 2);
  Spy.on(real, 'store').wasCalledWith([{ a: [Spy.IGNORE] }], [1, Spy.IGNORE]);
  // @ts-expect-error a string, in a tuple
  Spy.on(real, 'store').wasCalledWith('a', [1, 2]);
  // @ts-expect-error a number, deep down
  shop.charge.wasCalledWith({ id: 'a', lines: [{ sku: 's', count: '1' }] });
  // @ts-expect-error no such key
  shop.charge.wasCalledWith({ id: 'a', lines: [], note: '' });
  // @ts-expect-error a key is missing
  shop.charge.wasCalledWith({ id: 'a' });
  // @ts-expect-error an argument too many
  shop.total.wasCalledWith([1], 2);
  // @ts-expect-error an argument too few
  shop.total.wasNotCalledWith();
  // @ts-expect-error no such level
  shop.log.wasCalledWith('debug');
  // @ts-expect-error a lone array argument needs a list around it
  shop.total.hasCallHistory([1, 2]);
  // @ts-expect-error a string
  shop.default.hasCallHistory('a', 1);
}

export function matchers(jasmineAny: { asymmetricMatch(other: unknown, util?: { equals(): boolean }): boolean }) {
  const { IGNORE, COMPARE, MAPPER } = Spy;
  const expected = { id: IGNORE, lines: [IGNORE] };
  shop.charge.wasCalledWith(expected, IGNORE);
  shop.charge.wasCalledWith({ id: jasmineAny, lines: [{ sku: IGNORE, count: COMPARE((count) => count > 1) }] });
  shop.charge.wasCalledWith({ id: MAPPER(1, 2), lines: jasmineAny, tags: new Set([IGNORE]) });
  shop.charge.hasCallHistory(IGNORE, [COMPARE(({ id }) => hasType<string>()(id))]);
  // @ts-expect-error the comparator gets an order
  shop.charge.wasCalledWith(COMPARE((actual) => actual.size > 1));
}

export function queries() {
  hasType<real.Order>()(shop.charge.getCallArgument());
  hasType<number | undefined>()(shop.charge.getCallArgument(0, 1));
  hasType<number[]>()(shop.total.getLatestCallArgument());
  hasType<string>()(shop.first(['a']));
  hasType<real.Till>()(new shop.Till(1));
  const inPlace: typeof real.parse = shop.parse;
  return inPlace;
}

export function objectForm() {
  const mocks = Spy.mockModule(import('./shop'), {
    total: (prices) => prices.length,
    RETRIES: 0,
    settings: { region: 'x' },
  });
  mocks.total.returns(1);
  Spy.mockModule(import('./shop'), { Till: class extends real.Till {} }).Till.wasCalledWith(1);
  Spy.mockModule('./shop', { total: () => 1, RETRIES: 0 }).total.returns('loose');
  // @ts-expect-error a number
  mocks.total.returns('1');
  // @ts-expect-error a number
  Spy.mockModule(import('./shop'), { RETRIES: '0' });
  // @ts-expect-error a number
  Spy.mockModule(import('./shop'), { total: () => '1' });
  // @ts-expect-error no such export
  Spy.mockModule(import('./shop'), { RETRIES: 0, totl: () => 1 });
}

export function components() {
  const { Receipt, Logo } = Spy.mockReactComponents(import('./shop'), 'Receipt', 'Logo');
  Receipt.returns(null).hasProps({ total: Spy.IGNORE });
  hasType<number>()(Logo.getProps().size);
  Spy.mockReactComponents(real, 'Logo').Logo.wasCalledWith({ size: 1 });
  // @ts-expect-error a number
  Logo.hasProps({ size: 'large' });
}

export function freeStanding() {
  const onDone: SpyInstance<(count: number) => void> = Spy('onDone');
  // @ts-expect-error a number
  onDone.wasCalledWith('1');
  // @ts-expect-error a number
  Spy<typeof real.total>('total').returns('1');
}

export function spyOnAdd<Adder extends { add(price: number): number }>(adder: Adder) {
  return Spy.on(adder, 'add');
}

export function replacedModules() {
  const shop = Spy.replaceModule(import('./shop'), () => ({ total: Spy('total'), RETRIES: 0, settings: {} }));
  shop.total.returns(1).wasCalledWith([1]);
  hasType<number>()(shop.RETRIES);
  // @ts-expect-error a number
  shop.total.returns('1');
  // @ts-expect-error the factory has left it out
  void shop.charge;
  // @ts-expect-error a number
  Spy.replaceModule(import('./shop'), () => ({ RETRIES: '0' }));
  // @ts-expect-error no such export
  Spy.replaceModule(import('./shop'), () => ({ RETRIES: 0, totl: () => 1 }));
  // @ts-expect-error not asynchronous
  Spy.replaceModule(import('./shop'), async () => ({ RETRIES: 0 }));
  Spy.replaceModule(import('./shop'), (real) => ({ ...real, total: (prices) => real.total(prices) + 1 }));
  Spy.replaceModule(import('./shop'), () => () => true);

  const deep = Spy.replaceModule(import('./shop'));
  deep.charge.resolves({ receipt: 'r1' });
  // @ts-expect-error a string
  deep.charge.resolves({ receipt: 1 });

  Spy.replaceModule('editor-host').window.show.returns(1);
  Spy.replaceModule<typeof real>('./shop').total.returns(1);
  hasType<string>()(Spy.replaceModule('editor-host', (actual) => ({ name: String(actual.name) })).name);
  // @ts-expect-error the factory returns nothing
  Spy.replaceModule('editor-host', () => {});
}
