const { transformSync } = require('@babel/core');
const esbuild = require('esbuild');
const ts = require('typescript');
const { Spy } = require('spyswap/proxy');

const SOURCE = `
  class Base {
    #secret = 'base';
    reveal() { return this.#secret; }
  }
  const logged = (method) => function (...args) { return method.apply(this, args); };
  class Account extends Base {
    static #opened = 7;
    #balance = 1;
    #fee() { return 2; }
    get #gross() { return this.#balance + 2; }
    static opened() { return this.#opened; }
    static peek(account) { return account.#balance; }
    read() { return this.#balance; }
    write() { this.#balance = 5; return 'written'; }
    update() { return ++this.#balance; }
    method() { return this.#fee(); }
    accessor() { return this.#gross; }
    brand() { return #balance in this; }
    template() { return \`#\${[1].map((n) => { return n; })}#\${this.#balance}\`; }
    arrow() { return [0].map(() => this.#balance)[0]; }
    afterDivision() { const half = 2 / 1; return this.#balance / half; }
    reveal() { return super.reveal(); }
    viaStatic() { return Account.peek(this); }
    decorated() { return this.#balance; }
    async later() { await null; return this.#balance; }
    *values() { yield this.#balance; }
    name() { return 'real'; }
    prose() { /* this.#balance */ return [this.name(), '#fff', "a.#b", \`#c\`, /#d/.source].join(); }
    async greet() { return this.name(); }
  }
  Account.prototype.decorated = logged(Account.prototype.decorated);
  exports.Account = Account;
`;

const withTypeScript = (target) => ts.transpileModule(SOURCE, { compilerOptions: { target } }).outputText;
const withBabel = (options) =>
  transformSync(SOURCE, { configFile: false, presets: [['@babel/preset-env', options]] }).code;

describe.each([
  ['as written', () => SOURCE],
  ['TypeScript for ES2015', () => withTypeScript('ES2015')],
  ['TypeScript for ES2020', () => withTypeScript('ES2020')],
  ['Babel for Chrome 70', () => withBabel({ targets: 'chrome 70' })],
  ['Babel for ES5', () => withBabel({ targets: 'ie 11' })],
  ['esbuild for ES2016', () => esbuild.transformSync(SOURCE, { target: 'es2016' }).code],
  ['esbuild, minified', () => esbuild.transformSync(SOURCE, { minify: true }).code],
])('a proxy of a class with private members: %s', (_, compile) => {
  const exported = {};
  beforeAll(() => new Function('exports', compile())(exported));

  it('answers as the real object does, however a method reaches them', async () => {
    const { Account } = exported;
    const methods = Object.getOwnPropertyNames(Account.prototype).filter((name) => name !== 'constructor');
    const resultsOf = async (account) => {
      const results = {};
      for (const name of methods) results[name] = name === 'values' ? [...account.values()] : await account[name]();
      return results;
    };
    expect(await resultsOf(Spy.create(new Account(), true).proxy)).toEqual(await resultsOf(new Account()));
    expect(Spy.create(Account, true).proxy.opened()).toBe(7);
  });

  it('still mocks the calls on this of a method that only has a # in its text', () => {
    const { proxy } = Spy.create(new exported.Account(), true, { name: () => 'mock' });
    expect(proxy.prose()).toBe('mock,#fff,a.#b,#c,#d');
  });
});

it('lets a mock use the private fields of the object of mocks', () => {
  class FakeClock {
    #time = 5;
    now() {
      return this.#time;
    }
  }
  expect(Spy.create({ now: () => 0 }, false, new FakeClock()).proxy.now()).toBe(5);
});
