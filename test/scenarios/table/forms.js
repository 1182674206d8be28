const SPY = "import { Spy } from 'spyswap';";
const files = {
  'dep.ts': `export const add = (a: number, b: number) => a + b;
    export function self(this: unknown) { return this; }
    export class Store {
      static kind = 'sql';
      static #made = 0;
      static made() { return this.#made; }
      static open(url: string) { return new this(url); }
      constructor(public url: string) {}
      read() { return 'read ' + this.url; }
    }
    export const LIMIT = 3;
    export const options = { deep: true };
    export default function greet() { return 'hello'; }`,
  'app.ts': `import greet, { add, LIMIT, options, Store } from './dep';
    export const captured = { add, Store };
    export class Cache extends Store { cached = true; }
    export const all = () => [add(1, 2), greet(), new Store('u').url, LIMIT, options.deep];
    export const open = (url: string) => new Store(url);
    export const isStore = (value: unknown) => value instanceof Store;
    export const theStore = () => Store;`,
};
const main = (code, logs, { more, ...rest } = {}) => ({
  files: { ...files, ...more, 'main.ts': `${SPY} import * as app from './app'; ${code}` },
  logs,
  ...rest,
});

module.exports = {
  'without names, every function and class is mocked, and nothing else': main(
    "const spies = Spy.mockModule('./dep'); log(Object.keys(spies).sort(), app.all());",
    [
      ['Store', 'add', 'default', 'self'],
      [undefined, undefined, undefined, 3, true],
    ],
  ),
  'the object form makes spies of functions and puts other values in place': main(
    `const spies = Spy.mockModule('./dep', { add: (a: number) => a, LIMIT: 0, options: { deep: false } });
     log(Object.keys(spies), app.all(), spies.add.getAllCallArguments());`,
    [['add'], [1, 'hello', 'u', 0, false], [[1, 2]]],
  ),
  'watchModule records and lets the original answer': main(
    `const { add, Store } = Spy.watchModule('./dep', 'add', 'Store');
     log(app.all(), add.getAllCallArguments(), Store.getAllCallArguments()); add.returns(0); log(app.all()[0]);`,
    [[3, 'hello', 'u', 3, true], [[1, 2]], [['u']], 0],
  ),
  'watchModule without names watches everything': main(
    "const spies = Spy.watchModule(import('./dep')); log(app.all(), spies.default.getCallCount());",
    [[3, 'hello', 'u', 3, true], 1],
  ),
  'getOriginal lets a fake wrap the real function': main(
    "const { add } = Spy.mockModule('./dep', { add: (a: number, b: number) => add.getOriginal()(a, b) * 10 }); log(app.all()[0]);",
    [30],
  ),
  'Spy.on works on a namespace, until it is restored': main(
    `import * as dep from './dep';
     const add = Spy.on(dep, 'add').returns(0); log(app.all()[0], dep.add(1, 1), add.getCallCount());
     add.restore(); log(app.all()[0]);`,
    [0, 0, 2, 3],
  ),
  'Spy.on works on the result of import(), and on a namespace that another function has passed on': main(
    `import { greetings } from './helper';
     export async function main() {
       Spy.on(await import('./dep'), 'add').returns(0); Spy.on(greetings(), 'default').returns('hi'); log(app.all().slice(0, 2));
     }`,
    [[0, 'hi']],
    { more: { 'helper.ts': "import * as dep from './dep'; export const greetings = () => dep;" } },
  ),
  'Spy.mock works on a namespace, from initMocks to restoreAll': main(
    `import * as dep from './dep'; const mock = Spy.mock(dep, 'add'); mock.add.returns(0);
     log(app.all()[0]); Spy.initMocks(); log(app.all()[0]); Spy.restoreAll(); log(app.all()[0]);`,
    [3, 0, 3],
  ),
  'a mocked class is constructed without its constructor, and keeps instanceof and statics': main(
    `const { Store } = Spy.mockModule('./dep', 'Store'); const made = app.open('u');
     log(made.url, app.isStore(made), made instanceof Store.getOriginal(), app.isStore(new (Store.getOriginal())('v')));
     const seen = app.theStore(); log(seen.name, seen.length, seen.kind, seen.made(), seen.open('w').url, Store.getAllCallArguments());`,
    [undefined, true, true, true, 'Store', 1, 'sql', 0, undefined, [['u'], ['w']]],
  ),
  'a subclass of a mocked class calls the spy as its super': main(
    `const { Store } = Spy.mockModule('./dep', 'Store');
     const stub = new app.Cache('u'); log(stub.url, stub.cached, stub instanceof app.Cache, app.Cache.kind);
     Store.transparent(); const real = new app.Cache('v'); log(real.read(), real instanceof app.Cache, Store.getCallCount());`,
    [undefined, true, true, 'sql', 'read v', true, 2],
  ),
  'a class may be the fake of a class': main(
    `class Fake { static kind = 'memory'; constructor(public url: string) {} read() { return 'fake ' + this.url; } }
     Spy.mockModule('./dep', { Store: Fake }); const made = app.open('u');
     log(made.read(), app.isStore(made), app.theStore().kind);`,
    ['fake u', true, 'memory'],
  ),
  "a subclass has the fake class's methods while the mock lasts, and the original's afterwards": main(
    `class Fake { read() { return 'fake'; } }
     const { Store } = Spy.mockModule('./dep', { Store: Fake }); const Real = Store.getOriginal();
     log(new app.Cache('u').read(), new app.Cache('u') instanceof Real, app.isStore(new Real('u')));
     Store.restore(); log(new app.Cache('u').read());`,
    ['fake', true, true, 'read u'],
  ),
  'statics that are named like members of a spy belong to the original, for importers': main(
    `import { reset } from './user'; const { Registry } = Spy.mockModule('./registry', 'Registry');
     Registry.returns({ fake: true }); log(...reset(), Registry.getCallCount(), Registry.reset().getCallCount());`,
    ['registry reset', { fake: true }, 1, 0],
    {
      more: {
        'registry.ts': "export class Registry { static reset() { return 'registry reset'; } }",
        'user.ts':
          "import { Registry } from './registry'; export const reset = () => [Registry.reset(), new Registry()];",
      },
    },
  ),
  'a stand-in answers for the mock in force, and otherwise calls the original without recording': main(
    `const first = Spy.mockModule('./dep', { add: () => 'first' }); const call = () => app.captured.add(1, 2);
     const later = () => Spy.mockModule('./dep', { add: () => 'second' });
     log(call()); const second = later(); log(call()); second.add.restore(); log(call()); first.add.restore(); log(call());
     log(first.add.getCallCount(), second.add.getCallCount());`,
    ['first', 'second', 'first', 3, 2, 1],
  ),
  'a stand-in for a class constructs the original once the mock is over': main(
    `const { Store } = Spy.mockModule('./dep', 'Store'); Store.restore();
     log(new app.captured.Store('u').read(), new app.Cache('v').read(), Store.getCallCount());`,
    ['read u', 'read v', 0],
  ),
  'the receiver of a call through a namespace is the module': main(
    `import * as dep from './dep'; const { self } = Spy.watchModule('./dep', 'self');
     const receiver: any = dep.self(); log(receiver.LIMIT, self.getCallCount());`,
    [3, 1],
  ),
  'each of two names for one function can be mocked': main(
    `import { both } from './user'; Spy.mockModule('./twins', { a: () => 'a', b: () => 'b' }); log(both());`,
    [['a', 'b']],
    {
      more: {
        'twins.ts': "const one = () => 'real'; export { one as a, one as b };",
        'user.ts': "import { a, b } from './twins'; export const both = () => [a(), b()];",
      },
    },
  ),
  'a call that fails halfway leaves nothing mocked': main(
    `const attempt = () => Spy.mockModule('./dep', 'add', 'missing');
     try { attempt(); } catch { log(app.all()[0]); }`,
    [3],
  ),
};
