// Each line under a `@ts-expect-error` must fail to compile, and every other must compile.
import { type DeepSpy, Spy, type SpyInstance } from 'spyswap';
import type * as real from './shop';

const shop = Spy.mockModule(import('./shop'), 'charge', 'total', 'log', 'Till');

export async function mockMethods() {
  shop.total
    .mockReturnValueOnce(1)
    .mockImplementation((prices) => prices.length)
    .mockName('total')
    .returns(2);
  shop.charge.mockResolvedValue({ receipt: 'r' }).mockRejectedValueOnce('no').mockClear().mockReset().mockRestore();
  shop.log.mockImplementation().mockReturnValue();
  shop.total.mockImplementation(shop.total.getMockImplementation());
  shop.total.whenCalledWith([Spy.IGNORE]).mockReturnValue(1);
  await shop.total
    .withImplementation(
      () => 1,
      async () => {},
    )
    .then();
  shop.total.whileLoading().wasCalledWith([1]);
  // @ts-expect-error an array of numbers
  shop.total.whileLoading().wasCalledWith('1');
  const loose: SpyInstance = shop.charge;
  loose.mockResolvedValue({});
  const prices: number[] = shop.total.mock.calls[0][0];
  // @ts-expect-error a number
  shop.total.mockReturnValue('1');
  // @ts-expect-error a number
  shop.total.mockImplementationOnce(() => '1');
  // @ts-expect-error no promise
  shop.total.mockResolvedValue(1);
  // @ts-expect-error a string
  shop.charge.mockResolvedValueOnce({ receipt: 1 });
  // @ts-expect-error an array of numbers
  shop.total.whenCalledWith('1');
  return prices;
}

interface Database {
  url: string;
  till: real.Till;
  Till: typeof real.Till;
  parent?: Database;
  users: { find(id: number): Promise<string>; reset(hard: boolean): void; limit: number };
  query: { (text: string): number; reset(hard: boolean): void };
  extra: ReturnType<typeof JSON.parse>;
}

export function deepSpies() {
  const db: DeepSpy<Database> = Spy.deep<Database>('db', { url: 'a', users: { limit: 1 } });
  const inPlace: Database = db;
  db.users.find.resolves('a').wasCalledWith(1);
  db.users.find.calledWith(Spy.IGNORE).mockResolvedValue('a');
  db.users.reset.hasCallHistory(true);
  db.query.returns(1);
  db.query.reset.hasCallHistory(true);
  db.parent?.parent?.till.add.returns(1);
  db.Till.shared.returns(db.till);
  db.Till.prototype.add.returns(1);
  db.Till.wasCalledWith(1);
  db.extra.any.thing.returns(1);
  db.users.limit = 2;
  db.users.find.mockClear();
  Spy.deep().any.thing.returns(1);
  Spy.resetDeep(db);
  // @ts-expect-error a string
  db.users.find.resolves(1);
  // @ts-expect-error no such member
  db.users.fnid.wasCalled();
  // @ts-expect-error no member of a deep spy
  db.users.find.reset();
  // @ts-expect-error the root is no spy
  db.mockClear();
  // @ts-expect-error a number
  Spy.deep<Database>({ users: { limit: '1' } });
  return inPlace;
}

export const exported = Spy.deep<Database>();
export const exportedMember = exported.users.find;
export const exportedChain = exported.users.find.resolves('a');
export const exportedCalls = shop.total.mock;
