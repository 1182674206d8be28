import { Spy } from 'spyswap';
import { keptEarly, madeEarly } from './customer';
import { same } from './same';
import { aroundFrozen, data, first, frozen, getterRuns, grouped, lines, Locked, otherHidden, platform } from './shop';
import { Refusal, Registry, ring, second, SelfService, state, STATES, steps, Till, till, tools, total } from './shop';
import { sharpen } from './tools';

const shapeOf = (value: object): unknown[] =>
  Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, descriptor]) => [key, Object.entries(descriptor)]);

describe('Spy.automockModule', () => {
  it('mocks inherited methods and statics, and leaves the base class real', () => {
    const outsider = otherHidden();
    const shop = Spy.automockModule(import('./shop'));
    shop.Till.prototype.inherited.returns('method');
    shop.Till.inheritedStatic.returns('static');
    shop.Till.rates.lookUp.returns('deep');
    same([new Till().inherited(), Till.inheritedStatic(), Till.rates.lookUp()], ['method', 'static', 'deep']);
    same([outsider.inherited(), Till.rates.base, new Till().total], ['real', 2, 7]);
    shop.Till.wasCalled(2);
  });

  it('gives the spies of a class to its subclasses and instances, earlier ones too', () => {
    const { open } = Spy.automockModule(import('./shop')).Till.prototype;
    open.returns('fake');
    for (const each of [new SelfService(), till, madeEarly, keptEarly.till]) same(each.open(), 'fake');
    open.wasCalled(4);
  });

  it('gives each instance of a class that is not exported its own spies', () => {
    const shop = Spy.automockModule(import('./shop'));
    shop.first.inherited.returns('first');
    same([first.inherited(), second.inherited(), Object.keys(first)], ['first', undefined, []]);
    shop.second.inherited.wasCalled(1);
  });

  it('has one spy for a function that has the same name as an export and as a member', () => {
    const shop = Spy.automockModule(import('./shop'));
    shop.total.returns('fake');
    same([total(), grouped.total(), grouped.other()], ['fake', 'fake', undefined]);
    shop.total.wasCalled(2);
  });

  it('follows cycles and arrays, and runs no getter', () => {
    Spy.automockModule(import('./shop'));
    same([ring.call(), ring.next.call(), ring.next.next === ring], [undefined, undefined, true]);
    same([steps[0](), steps[1].run(), steps.length, getterRuns], [undefined, undefined, 2, 0]);
  });

  it('keeps data as it is', () => {
    const before = STATES;
    Spy.automockModule(import('./shop'));
    same(
      [data.map.get('a'), data.date.getTime(), data.pattern.test('a'), data.url.toString()],
      [1, 5, true, 'http://localhost/a'],
    );
    same(STATES, before);
  });

  it('changes nothing of the platform', () => {
    const generator = Object.getPrototypeOf(Object.getPrototypeOf(lines())) ?? {};
    const builtIns = [
      Object.prototype,
      Function.prototype,
      Array.prototype,
      Map,
      Map.prototype,
      Error,
      Error.prototype,
    ];
    const all = [...builtIns, Promise, Promise.prototype, URL.prototype, Math, console, generator];
    const before = all.map(shapeOf);
    const shop = Spy.automockModule(import('./shop'));
    same(all.map(shapeOf), before);
    same([platform.out.log('line'), platform.math.abs(-1), platform.math.PI], [undefined, undefined, Math.PI]);
    same([platform.Pending.resolve(), new Registry().get('a'), String(new Refusal())], [undefined, undefined, 'Error']);
    shop.platform.out.log.hasCallHistory('line');
  });

  it('mocks what is frozen', () => {
    const shop = Spy.automockModule(import('./shop'));
    shop.frozen.inner.call.returns('inner');
    shop.Locked.prototype.run.returns('run');
    same([frozen.call(), frozen.inner.call(), frozen.loose.call(), frozen.size], [undefined, 'inner', undefined, 1]);
    same([aroundFrozen.inner.call(), Locked.make(), new Locked().run()], [undefined, undefined, 'run']);
  });

  it('mocks a namespace that the module exports, and not the module behind it', () => {
    Spy.automockModule(import('./shop')).tools.sharpen.returns('fake');
    same([tools.sharpen(), tools.SIZE, sharpen()], ['fake', 3, 'real']);
  });

  it('leaves the real objects whole', () => {
    const all = [
      Till,
      Till.prototype,
      Till.rates,
      SelfService.prototype,
      Registry.prototype,
      till,
      first,
      grouped,
      ring,
    ];
    const reals = [...all, steps, aroundFrozen, platform, frozen.loose];
    const before = reals.map(shapeOf);
    Spy.automockModule(import('./shop'));
    const kept = frozen;
    Spy.restoreAll();
    same(reals.map(shapeOf), before);
    same([kept.call(), kept.inner.call(), new Locked().run()], ['real', 'real', 'real']);
  });

  it('lets a spy reach its original', () => {
    Spy.automockModule(import('./shop')).Till.prototype.open.transparent();
    same(till.open(), 'real');
  });

  it('has a method that was kept answer for a later automock, or else as the original', () => {
    Spy.automockModule(import('./shop'));
    const kept = till.open.bind(till);
    Spy.restoreAll();
    same(kept(), 'real');
    Spy.automockModule(import('./shop')).Till.prototype.open.returns('later');
    same(kept(), 'later');
  });

  it('goes on top of a spy that is there', () => {
    Spy.on(ring, 'call').returns('below');
    const shop = Spy.automockModule(import('./shop'));
    same(ring.call(), undefined);
    shop.ring.call.restore();
    same(ring.call(), 'below');
  });

  it('refuses names', () => {
    let message = '';
    try {
      // @ts-expect-error it takes no names
      Spy.automockModule('./shop', 'total');
    } catch (error) {
      message = String(error);
    }
    same([message.includes('takes only the module'), total()], [true, 'real']);
  });

  describe('in a suite', () => {
    const shop = Spy.automockModule(import('./shop'));
    shop.ring.call.returns('suite');

    for (const round of [1, 2]) {
      it(`starts test ${round} with no calls, and the behaviour of the suite`, () => {
        shop.ring.call.wasNotCalled();
        same(ring.call(), 'suite');
        shop.ring.call.returns('test');
        state.callback = null;
        Spy.restoreAll();
      });
    }

    it('takes other mocks on top', () => {
      const inner = Spy.automockModule(import('./shop'));
      inner.first.inherited.returns('inner');
      const spy = Spy.on(ring, 'call').returns('on');
      Spy.mockModule('./shop', { total: () => 'given' });
      same([first.inherited(), ring.call(), total(), grouped.total()], ['inner', 'on', 'given', 'given']);
      spy.restore();
      same(ring.call(), undefined);
    });
  });
});
