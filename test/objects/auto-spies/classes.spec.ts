import { isObservable, Subject } from 'rxjs';
import { map } from 'rxjs/operators';
import { Spy } from 'spyswap';
import { createSpyFromClass, provideAutoSpy } from 'spyswap/auto-spies';
import { eventsOf, failsWith, identical, same } from '../checks';

class Base {
  inherited() {}
  hidden() {}
}

class Store extends Base {
  static create() {}
  field = () => {};

  constructor() {
    super();
    throw new Error('the constructor ran');
  }

  load() {}
  toString() {}
  [Symbol.iterator]() {}

  get size() {
    throw new Error('the getter ran');
  }

  get hidden() {
    throw new Error('the getter ran');
  }

  set limit(value) {
    throw new Error(`the setter ran with ${value}`);
  }
}

const madeWhileLoading = createSpyFromClass(Store, { gettersToSpyOn: ['size'] });

describe('createSpyFromClass', () => {
  it('gives a plain object with a spy for each method, and for no accessor, field, static or constructor', () => {
    const store = createSpyFromClass(Store);
    same(Reflect.ownKeys(store).sort(), ['accessorSpies', 'inherited', 'load', 'toString']);
    same([store instanceof Store, store.load(), store.load.and.identity], [false, undefined, 'load']);
    same(store.accessorSpies, { getters: {}, setters: {} });
  });

  it('gives each object spies of its own, which have the facts of any spy', () => {
    const [first, second] = [createSpyFromClass(Store), createSpyFromClass(Store)];
    first.load({ id: 1 });
    first.load.wasCalledWith({ id: Spy.IGNORE });
    second.load.wasNotCalled();
    failsWith(() => first.load.wasCalledWith({ id: 2 }), 'load', '--> 0 / id / different number [1 != 2]');
  });

  it('adds the methods that are listed, in any of the three ways', () => {
    for (const names of [['field'], { methodsToSpyOn: ['field'] }, { providedMethodNames: ['field'] }]) {
      const store = createSpyFromClass(Store, names);
      same([store.field.and.identity, store.load.and.identity], ['field', 'load']);
    }
  });

  it('reads a constructor function and a built-in class', () => {
    function Legacy() {}
    Legacy.prototype = { run() {}, version: 1 };
    same(Object.keys(createSpyFromClass(Legacy)), ['run', 'accessorSpies']);
    same([createSpyFromClass(Map).get.and.identity, 'size' in createSpyFromClass(Map)], ['get', false]);
  });

  it('shows wrong arguments and the accepted forms', () => {
    const forms = ['createSpyFromClass(Class)', "(Class, ['method', ...])", 'methodsToSpyOn?, observablePropsToSpyOn?'];
    for (const noClass of [undefined, {}, 'Store', () => {}]) {
      failsWith(() => createSpyFromClass(noClass), 'needs a class', ...forms);
    }
    failsWith(() => createSpyFromClass(Store, { methodToSpyOn: [] }), "no option 'methodToSpyOn'", ...forms);
    failsWith(() => createSpyFromClass(Store, { gettersToSpyOn: 'size' }), 'names for gettersToSpyOn', ...forms);
    failsWith(() => createSpyFromClass(Store, 'load'), "Store, 'load'", ...forms);
    failsWith(() => provideAutoSpy(undefined), 'provideAutoSpy needs a class', 'provideAutoSpy(Class)');
  });

  it('is wrapped as a provider by provideAutoSpy', () => {
    const provider = provideAutoSpy(Store, ['field']);
    identical(provider.provide, Store);
    same([Object.keys(provider), provider.useValue.field.and.identity], [['provide', 'useValue'], 'field']);
  });
});

describe('an accessor spy', () => {
  it('answers reads, and records writes without storing them', () => {
    const store = createSpyFromClass(Store, { gettersToSpyOn: ['size'], settersToSpyOn: ['size'] });
    const { getters, setters } = store.accessorSpies;
    store.size = 3;
    same(store.size, undefined);
    getters.size.and.returnValue(5);
    same([store.size, getters.size.calls.count(), setters.size.calls.allArgs()], [5, 2, [[3]]]);
    same(Object.keys(store).includes('size'), false);
  });

  it('starts with no calls, and can be one half of a pair', () => {
    const store = createSpyFromClass(Store, { gettersToSpyOn: ['size'], settersToSpyOn: ['limit'] });
    store.accessorSpies.setters.limit.wasNotCalled();
    store.size = 1;
    same([store.limit, Object.keys(store.accessorSpies.setters)], [undefined, ['limit']]);
  });

  it('can be made outside any test', () => {
    madeWhileLoading.accessorSpies.getters.size.and.returnValue(1);
    same(madeWhileLoading.size, 1);
  });
});

describe('an observable property', () => {
  const createChanges = () => createSpyFromClass(Store, { observablePropsToSpyOn: ['changes$'] }).changes$;

  it('is an observable that can be piped, and no subject', () => {
    const changes$ = createChanges();
    const events = eventsOf(changes$.pipe(map((n) => n * 2)));
    changes$.nextWith(1);
    changes$.returnSubject().next(2);
    changes$.complete();
    same(events, [2, 4, 'complete']);
    same([isObservable(changes$), changes$ instanceof Subject, changes$.and], [true, false, undefined]);
  });

  it('replays the latest value alone', () => {
    const changes$ = createChanges();
    changes$.nextWith(1);
    changes$.nextWith(2);
    same(eventsOf(changes$), [2]);
  });

  it('starts again after it has ended', () => {
    const changes$ = createChanges();
    changes$.nextOneTimeWith(1);
    same(eventsOf(changes$), [1, 'complete']);
    changes$.throwWith('broken');
    same(eventsOf(changes$), [{ error: 'broken' }]);
    changes$.nextWith(2);
    same(eventsOf(changes$), [2]);
  });

  it('plays steps to those who subscribed before, as well as after', () => {
    const changes$ = createChanges();
    const early = eventsOf(changes$);
    changes$.nextWithValues([{ value: 1 }, { value: 2 }]);
    const late = eventsOf(changes$);
    changes$.nextWith(3);
    changes$.nextWithValues([{ value: 4 }, { complete: true }]);
    for (const events of [early, late]) same(events, [1, 2, 3, 4, 'complete']);
  });
});
