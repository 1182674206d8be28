// What was written against the loose types of spy4js. All of it must compile.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { Spy, type SpyInstance } from 'spyswap';
import * as real from './shop';

declare const till: real.Till;
declare function afterEach(hook: () => void): void;
declare function subscribe(listener: (count: number) => string, Class?: typeof real.Till): void;

export function anyUse(spy: SpyInstance) {
  spy.returns(1, 'two').resolves({}).resolves().rejects().rejects('no', new Error()).throws().throws(null);
  spy
    .calls(
      (a, b) => a + b,
      (text: string) => text.length,
    )
    .calls();
  spy.transparent().transparentAfter(1).reset().restore().configure({ persistent: true, useOwnEquals: false });
  spy.addSnapshotSerializer('text').addSnapshotSerializer((props) => props.title);
  spy.wasCalled();
  spy.wasCalled(2);
  spy.wasCalledWith();
  spy.wasCalledWith(
    1,
    Spy.IGNORE,
    Spy.COMPARE((value) => value.size > 1),
    Spy.MAPPER([1], 2),
  );
  spy.wasNotCalledWith(Spy.COMPARE((value: string) => void value.length));
  spy.hasCallHistory([1, 2], 'a', {}, [[1]], [], undefined);
  spy.hasProps({ a: 1 });
  spy.getCallArgument(0, 1).anything();
  spy.getCallArguments()[0].anything();
  spy.getAllCallArguments().map((args) => args.length);
  spy.getLatestCallArgument().anything(spy.getProps().onClick(), spy.showCallArguments(['note']));
  spy(1, 2).anything();
  subscribe(spy, real.Till);
}

export function typedSpiesAreSpyInstances() {
  let spy: SpyInstance = Spy();
  anyUse(spy);
  spy = new Spy('named');
  anyUse(spy);
  anyUse(Spy.on(till, 'add'));
  anyUse(Spy.on(till, 'add').returns(1));
  anyUse(Spy.on(real, 'Till'));
  anyUse(Spy.on(real, 'parse'));
  anyUse(Spy.on(real, 'log'));
  anyUse(Spy.on(Date, 'now'));
  anyUse(Spy.on(console, 'error'));
  anyUse(Spy.on<real.Till, 'add'>(till, 'add'));
  const spies: SpyInstance[] = [Spy.on(real, 'charge'), Spy.on(real, 'first'), ...Spy.onMany(till, 'add')];
  const byName: Record<'add' | 'onClose', SpyInstance> = Spy.mock(till, 'add', 'onClose');
  return [spies, byName];
}

export function looseHolders(names: string[], untyped: any, handlers: Record<string, () => void>) {
  Spy.on(till as any, 'secret')
    .returns(1)
    .wasCalledWith('anything');
  Spy.mock(untyped, 'a', 'b').a.returns(1);
  Spy.on(handlers, 'click').wasCalled();
  Spy.mockModule('./shop', 'charge', 'default').charge.returns(1);
  Spy.mockModule('./shop', ...names);
  Spy.mockReactComponents('./shop', 'Receipt').Receipt.hasProps({ any: 'thing' });
  subscribe(Spy());
  subscribe(Spy('listener').returns(1));
}

export function spyOnAny(key: keyof real.Till): SpyInstance {
  return Spy.on(till, key);
}

export function spiesInPlaceOfTypedFunctions() {
  const holder: { total: typeof real.total; other: unknown; optional?: () => void } = {
    total: Spy().returns('anything'),
    other: Spy(),
    optional: Spy('optional'),
  };
  holder.total = Spy();
  return holder;
}

afterEach(Spy.restoreAll);
afterEach(Spy.resetAll);
Spy.initMocks();
Spy.configure({ useOwnEquals: false, beforeEach: Spy.initMocks, afterEach: (scope) => scope.length });
Spy.setup({ enforceOrder: true, afterEach, beforeEach: afterEach, expect: () => {}, runner: 'vitest' });
