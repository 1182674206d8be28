const SPY = "import { Spy } from 'spyswap';";

/** `VALUE` of `flags.ts` is logged by an importer: real, then mocked, then real again. */
const swaps = (flags, real, { name = 'VALUE', files, ...rest } = {}) => ({
  files: {
    'main.ts': `${SPY} import { read } from './app';
      const mock = () => Spy.mockModule('./flags', { ${name}: 'fake' });
      log(read()); mock(); log(read()); Spy.restoreAll(); log(read());`,
    'app.ts': `import { ${name} as value } from './flags'; import * as flags from './flags';
      export const read = () => [value, flags.${name}];`,
    'flags.ts': flags,
    ...files,
  },
  logs: [
    [real, real],
    ['fake', 'fake'],
    [real, real],
  ],
  ...rest,
});

module.exports = {
  'export const': swaps('export const OTHER = 1, VALUE = 1;', 1),
  'export let, with no value': swaps('export let VALUE;', undefined),
  'a computed value': swaps('const make = () => null; export const VALUE = make();', null),
  'a destructured value': swaps('export const { a: [VALUE] } = { a: [NaN] };', NaN),
  'a variable in an export list': swaps('const local = true; export { local as VALUE };', true),
  'a default export': swaps('export default 1 + 1;', 2, { name: 'default' }),
  'a default export of a variable': swaps("const text = 'real'; export default text;", 'real', { name: 'default' }),
  'a constant behind a barrel': swaps("export * from './inner';", 1, {
    files: { 'inner.ts': 'export const VALUE = 1;' },
  }),
  'a constant that is imported and exported again': swaps("import { VALUE } from './inner'; export { VALUE };", 1, {
    files: { 'inner.ts': 'export const VALUE = 1;' },
  }),
  'a mocked constant is in place while the code under test loads': {
    files: {
      'main.ts': `${SPY} import { doubled } from './app'; Spy.mockModule('./flags', { VALUE: 5 }); log(doubled);`,
      'app.ts': "import { VALUE } from './flags'; export const doubled = VALUE * 2;",
      'flags.ts': 'export const VALUE = 1;',
    },
    logs: [10],
  },
  'mocks of a constant nest, with values of any kind': {
    files: {
      'main.ts': `${SPY} import { read } from './app';
        const mock = (hook: unknown) => Spy.mockModule('./flags', { hook });
        mock({ a: 1 }); log(read()); const inner = mock(() => 'called'); log(read()(), inner.hook.getCallCount());
        inner.hook.restore(); log(read()); Spy.restoreAll(); log(read());`,
      'app.ts': "import { hook } from './flags'; export const read = () => hook;",
      'flags.ts': 'export let hook: any;',
    },
    logs: [{ a: 1 }, 'called', 1, { a: 1 }, undefined],
  },
  'an object may be replaced by a primitive': swaps('export const VALUE = { a: 1 };', { a: 1 }),
  'assigning to a constant still throws': {
    files: {
      'main.js': "import { change } from './flags'; try { change(); } catch (error) { log(error.name); }",
      'flags.js': 'export const VALUE = 1; export const change = () => { VALUE = 2; };',
    },
    on: /Babel|TypeScript to ES/,
    logs: ['TypeError'],
    unchanged: true,
  },
  'a member of a JSON file': {
    files: {
      'main.ts': `${SPY} import { read } from './app'; Spy.mockModule('./data.json', { port: 1 }); log(read());`,
      'app.ts': "import data from './data.json'; export const read = () => data.port;",
      'data.json': '{ "port": 80 }',
    },
    on: /CommonJS/,
    logs: [1],
  },
  'a constant of a CommonJS package, where importers read the package itself': {
    files: {
      'main.ts': `${SPY} import { read } from './app'; const mock = () => Spy.mockModule('env', { NAME: 'fake' });
        mock(); log(read()); Spy.restoreAll(); log(read());`,
      'app.ts':
        "import env, { NAME } from 'env'; import * as all from 'env'; export const read = () => [NAME, env.NAME, all.NAME];",
      'node_modules/env/index.js': "exports.NAME = 'real';",
    },
    on: /CommonJS|bundle/,
    logs: [
      ['fake', 'fake', 'fake'],
      ['real', 'real', 'real'],
    ],
  },
  'the same, beside a namespace import whose name is shadowed': {
    files: {
      'main.ts': `${SPY} import { read } from './app'; const mock = () => Spy.mockModule('env', { NAME: 'fake' });
        mock(); log(read(0));`,
      'app.ts': `import * as all from 'env'; import { NAME } from 'env';
        export const read = (all: unknown) => NAME; export const other = () => all;`,
      'node_modules/env/index.js': "exports.NAME = 'real';",
    },
    on: /CommonJS|bundle/,
    logs: ['fake'],
  },
  'a constant of a module that was not compiled is an error, though another holds the same value': {
    files: {
      'main.ts': `${SPY} import './other'; Spy.mockModule('./flags', { VALUE: 2 });`,
      'flags.ts': 'export const VALUE = 1;',
      'other.ts': 'export const VALUE = 1;',
    },
    options: { exclude: 'flags.ts' },
    on: /ES modules|bundle/,
    error: "the constant 'VALUE' of './flags' cannot be replaced",
  },
};
