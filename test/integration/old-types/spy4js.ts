import { Spy, type SpyInstance } from 'spy4js';

const api = { user: (id: number) => ({ id, name: 'a' }), load: async () => ({ rows: [1], total: 1 }) };

Spy.on(api, 'user').returns({ id: 1 }); // a partial result
Spy.mock(api, 'load').load.resolves({ rows: [] }); // the same, for a promise
Spy.on(api, 'user').returns('marker'); // a stand-in of another type
declare const fake: Function;
Spy().calls(fake); // a fake typed as Function, on a plain spy

const chained: SpyInstance = Spy().returns(1).calls(fake).reset();
chained.calls((first, second) => first + second).wasCalledWith('anything');
Spy.on(api, 'user').getCallArgument().whatever.deep = 1;
Spy.mockModule('./api', 'user').user.calls(fake);
export function anyKey<Holder>(holder: Holder, key: keyof Holder) {
  return Spy.on(holder, key);
}

// What spy4js never had keeps its own types.
Spy.watchModule('./api', 'user').user.wasCalled();
// @ts-expect-error -- spy4js checked the key too
Spy.on(api, 'missing');
