const SPY = "import { Spy } from 'spyswap';";
const OLD_TARGET = { babel: { env: { targets: 'ie 11' } }, compilerOptions: { target: 'es2015' } };
const legacy = "module.exports = { LIMIT: 1, settings: { tag: 'real' } };";

/** Logs what `read` of `app.ts` gives before, under and after a mock of a CommonJS module. */
const follows = (app, fakes, logs, { first = 'log(await read());', ...rest } = {}) => ({
  files: {
    'main.ts': `${SPY} import { read } from './app'; import './runner';
      export async function main() {
        ${first}
        await it('mocks', async () => { Spy.mockModule('./legacy.cjs', ${fakes}); log(await read()); });
        log(await read());
      }`,
    'runner.ts': '(globalThis as any).it = (_: string, body: () => unknown) => body(); export {};',
    'app.ts': app,
    'legacy.cjs': legacy,
  },
  logs,
  ...rest,
});

module.exports = {
  'the import() of a CommonJS module lets go of a mock that has ended': follows(
    "export const read = async () => (await import('./legacy.cjs')).settings.tag;",
    "{ settings: { tag: 'fake' } }",
    ['real', 'fake', 'real'],
  ),
  'a second mock reaches the import() of a CommonJS module': follows(
    "export const read = async () => (await import('./legacy.cjs')).settings.tag;",
    "{ settings: { tag: 'second' } }",
    ['first', 'second', 'real'],
    {
      first: `await it('mocks', async () => {
        Spy.mockModule('./legacy.cjs', { settings: { tag: 'first' } }); log(await read());
      });`,
    },
  ),
  'a constant of a CommonJS module, from a namespace that is spread or awaited': follows(
    `import * as legacy from './legacy.cjs';
     export const read = async () => { const { LIMIT } = await import('./legacy.cjs'); return [LIMIT, { ...legacy }.LIMIT]; };`,
    '{ LIMIT: 2 }',
    [
      [1, 1],
      [2, 2],
      [1, 1],
    ],
    { on: /CommonJS/ },
  ),
  'a constant of a CommonJS module that is first imported under the mock': follows(
    "export const read = async () => (await import('./legacy.cjs')).LIMIT;",
    '{ LIMIT: 2 }',
    [2, 1],
    { first: '', on: /CommonJS/ },
  ),
  'an inner mock of a constant wins over a copy taken under the outer one': {
    files: {
      'main.ts': `${SPY} import { read } from './app.cjs';
        Spy.mockModule('./legacy.cjs', { LIMIT: 2 });
        const mock = () => Spy.mockModule('./legacy.cjs', { LIMIT: 3 });
        log(read()); mock(); log(read());`,
      'app.cjs': "const { LIMIT } = require('./legacy.cjs'); exports.read = () => LIMIT;",
      'legacy.cjs': legacy,
    },
    on: /CommonJS/,
    logs: [2, 3],
  },
  'a fake class that was compiled to a function constructs for a subclass': {
    files: {
      'main.ts': `${SPY} import { Cache } from './app';
        Spy.mockModule('./store', { Store: class { tag = 'fake'; } });
        const cache = new Cache(); log(cache.tag, cache.size(), cache instanceof Cache);`,
      'app.ts': "import { Store } from './store'; export class Cache extends Store { size() { return 0; } }",
      'store.ts': "export class Store { tag = 'real'; }",
    },
    ...OLD_TARGET,
    logs: ['fake', 0, true],
  },
  "a compiler's helpers leave the imports of a test file in order": {
    files: {
      'main.ts': `import './set-up'; ${SPY} import { one } from './first';
        export const later = async () => Spy.mockModule('./second', 'two');
        log(one);`,
      'set-up.ts': "log('set-up'); export {};",
      'first.ts': "log('first'); export const one = 1;",
      'second.ts': "log('second'); export function two() {}",
    },
    ...OLD_TARGET,
    logs: ['set-up', 'first', 'second', 1],
  },
  "a compiler's helpers leave a leading import ahead of the mocked module": {
    files: {
      'main.ts': `import './set-up'; ${SPY}
        Spy.mockModule('./second', 'two');
        export const later = async () => 1;`,
      'set-up.ts': "log('set-up'); export {};",
      'second.ts': "log('second'); export function two() {}",
    },
    ...OLD_TARGET,
    logs: ['set-up', 'second'],
  },
};
