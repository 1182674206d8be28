import { inspect, isDeepStrictEqual } from 'node:util';
import { createElement, isValidElement, memo } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spyswap';
import { observeNewSpies } from '../../../src/spy/new-spies';
import { failureOf } from './failure-of';

describe('a deep spy', () => {
  it('has the same spy at each path, named by it', () => {
    const db = Spy.deep('db');
    db.users.find.returns('found');
    expect(db.users.find(7)).toBe('found');
    expect(db.users(1)).toBeUndefined();
    expect(db.users.find).toHaveBeenCalledWith(7);
    db.users.hasCallHistory(1);
    expect(() => db.a.b.wasCalled()).toThrow(/^db\.a\.b was expected/);
    expect(() => Spy.deep().a.b.wasCalled()).toThrow(/^a\.b was expected/);
  });

  it.each(['calls', 'returns', 'mock', 'mockClear', 'wasCalled', 'name', 'length', 'call', 'bind', 'reset'])(
    'has a spy named %s at its root',
    (key) => {
      const api = Spy.deep();
      api[key].returns(1);
      expect(api[key]()).toBe(1);
    },
  );

  it.each(['reset', 'restore', 'configure', 'arguments', 'caller', 'and'])('has a spy named %s below it', (key) => {
    const { form } = Spy.deep();
    form();
    form[key]('given');
    form[key].hasCallHistory('given');
    form.wasCalled(1);
  });

  it.each([
    'size',
    'name',
    'length',
    'calls',
    'mock',
    'returns',
    'call',
    'caller',
    'then',
    'toString',
    Symbol.iterator,
  ])('lets an assignment to %s win', (key) => {
    const api = Spy.deep();
    for (const holder of [api.inner, api]) {
      holder[key] = 3;
      expect(holder[key]).toBe(3);
      holder[key] = undefined;
      expect(holder[key]).toBeUndefined();
    }
  });

  it('makes no spy of a misspelt fact, and does not pass for a spy of Sinon', () => {
    const { save } = Spy.deep();
    expect([save.wasCalledOnce, save.mockReturn, save.calledWithExactly]).toEqual([undefined, undefined, undefined]);
  });

  it('is constructed into instances whose methods are the spies of its prototype', () => {
    const { Client } = Spy.deep();
    Client.prototype.query.returns('rows');
    class Cached extends Client {
      query(text) {
        this.last = text;
        return `cached ${super.query(text)}`;
      }
    }
    expect(new Client('url').query('a')).toBe('rows');
    expect(new Cached().query('b')).toBe('cached rows');
    expect(new Client()).toBeInstanceOf(Client);
    expect(Object.keys(Client.prototype)).toEqual([]);
    Client.hasCallHistory('url', [], []);
    Client.prototype.query.hasCallHistory('a', 'b');
  });

  it('keeps what was read through a spread, and all members through a copy with its prototype', () => {
    const api = Spy.deep();
    const { save } = api;
    const copy = Object.create(Object.getPrototypeOf(api));
    expect({ ...api }).toEqual({ save });
    expect(copy.load).toBe(api.load);
    expect(copy.save).toBe(save);
  });

  it('works on when it is frozen', () => {
    const api = Object.freeze(Spy.deep());
    api.load.returns(1);
    expect(api.load()).toBe(1);
    Spy.resetDeep(api);
    expect(api.load()).toBeUndefined();
  });

  it('is reset as a whole', () => {
    const api = Spy.deep({ id: 1, inner: { own: Spy().returns(1) } });
    api.self = api;
    api.a.b.returns(1)();
    api.Client.prototype.query.returns(1);
    Spy.resetDeep(api);
    api.a.b.wasNotCalled();
    expect([api.a.b(), new api.Client().query(), api.inner.own(), api.id]).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
  });

  it('refuses what it cannot use', () => {
    expect(() => Spy.deep(3)).toThrow('Spy.deep takes a name, an object of initial values, or both, but was given 3.');
    expect(() => Spy.resetDeep({})).toThrow('Spy.resetDeep takes a deep spy, but was given {}.');
  });
});

describe('the initial values of a deep spy', () => {
  it('are filled up with spies, and stay as they were given', () => {
    const given = { id: 1, owner: { name: 'a' }, tags: ['x'], at: new Date(0), twice: (value) => value * 2 };
    given.owner.account = given;
    const account = Spy.deep(Object.freeze(given));
    account.owner.notify('hi');
    account.id++;
    expect([account.id, account.owner.name, account.twice(2)]).toEqual([2, 'a', 4]);
    expect(account.tags).toBe(given.tags);
    expect(account.at).toBe(given.at);
    expect(account.owner.account).toBe(account);
    expect(given.owner.notify).toBeUndefined();
    account.twice.hasCallHistory(2);
    account.owner.notify.hasCallHistory('hi');
  });

  it('keep getters live, and the methods of a class', () => {
    class Counter {
      count = 0;
      get next() {
        return ++this.count;
      }
      read() {
        return this.count;
      }
    }
    const counter = Spy.deep(new Counter());
    expect([counter.next, counter.next, counter.read()]).toEqual([1, 2, 2]);
  });

  it('still equal the data that they were made of', () => {
    const { options } = Spy.deep({ options: { port: 80 } });
    const listen = Spy();
    listen(options, options.onError);
    listen.wasCalledWith({ port: 80 }, Spy.IGNORE);
    expect(options).toEqual({ port: 80 });
  });

  it('make the root callable if they are a function', () => {
    const request = Spy().returns('sent');
    const http = Spy.deep(request);
    expect([http('/a'), http.call(null, '/b')]).toEqual(['sent', 'sent']);
    expect(new http()).toBeInstanceOf(request);
    http.get.wasNotCalled();
    request.hasCallHistory('/a', '/b', []);
  });
});

describe.each([
  ['the root', () => Spy.deep('db'), 'Spy.deep(db)'],
  ['a member', () => Spy.deep('db').users, 'spy'],
  ['an instance', () => new (Spy.deep('db').Client)(), 'Client{}'],
])('%s of a deep spy', (_, create, text) => {
  it('is no promise, iterator or element', async () => {
    const value = create();
    expect(await value).toBe(value);
    expect(() => [...value]).toThrow(TypeError);
    expect(isValidElement(value)).toBe(false);
  });

  it('is printed, and left as it was', () => {
    const value = create();
    const use = Spy();
    use(value);
    expect(use.showCallArguments()).toBe(`call 0: [${text}]\n`);
    expect(failureOf(() => expect([value]).toEqual([1])).message).toContain('toEqual');
    expect([inspect(value), `${value}`, JSON.stringify([value])]).toEqual(Array(3).fill(expect.any(String)));
    expect(Object.keys(value)).toEqual([]);
  });
});

describe('among other tools, a deep spy', () => {
  it('equals itself alone', () => {
    const [one, other] = [Spy.deep('one'), Spy.deep('other')];
    const use = Spy();
    use({ db: one });
    use.wasCalledWith({ db: one });
    use.wasNotCalledWith({ db: {} });
    expect(() => use.wasCalledWith({ db: other })).toThrow('different deep spy [Spy.deep(one) != Spy.deep(other)]');
    expect(use).toHaveBeenCalledWith({ db: one });
    expect(use).not.toHaveBeenCalledWith({ db: other });
    expect(isDeepStrictEqual(one, other)).toBe(false);
  });

  it('has a snapshot that does not depend on what was read', () => {
    const db = Spy.deep('db');
    expect([db, db.users.find]).toMatchInlineSnapshot(`
      [
        Spy.deep(db),
        Spy(db.users.find),
      ]
    `);
  });

  it('is a function component', () => {
    const complaints = Spy.on(console, 'error');
    const ui = Spy.deep();
    ui.Card.Title.returns('title');
    const page = createElement('p', null, createElement(ui.Card, { db: ui }), createElement(memo(ui.Card.Title)));
    expect(renderToStaticMarkup(page)).toBe('<p>title</p>');
    expect(ui.Card.prototype.render).toBeUndefined();
    ui.Card.hasProps({ db: ui });
    complaints.wasNotCalled();
  });
});

describe('an observer of new spies', () => {
  it('hears of those that are made while it runs, and of their descendants', () => {
    const names = [];
    const db = observeNewSpies(
      ({ name }) => names.push(name),
      () => Spy('free') && Spy.deep('db', { data: {} }),
    );
    Spy('later');
    Spy.deep('other').save();
    db.users.find();
    db.data.load();
    new db.users().close();
    expect(names).toEqual(['free', 'db.users', 'db.users.find', 'db.data.load', 'db.users.prototype.close']);
  });

  it('can follow each change of behaviour, and stops when its work throws', () => {
    let changes = 0;
    const follow = (state) => (state.onBehaviourChange = () => changes++);
    observeNewSpies(follow, () => Spy().returns(1)).transparentAfter(1);
    expect(() => observeNewSpies(follow, () => Spy().throws()())).toThrow();
    Spy().returns(1);
    expect(changes).toBe(3);
  });
});
