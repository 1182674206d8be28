const { everywhere } = require('../../../scenarios/harness/everywhere');

const CODE = `import ping, { send, Base, LABEL } from './dep'; import * as dep from './dep'; import { early } from './early'; import { COUNT, own } from './count';
  class Child extends Base { own = send(); method(given = LABEL) { return given; } }
  function* each(send: any) { yield send(); for (const text of [dep.send()]) yield (() => text)(); }
  const { first, ...rest } = { first: ping(), ...{ LABEL } };
  for (let send of [1]) [0].forEach(() => log(send));
  const steps = each(() => 'local');
  log(early, COUNT, own(), new Child().kind, new Child().own, new Child().method(), steps.next().value, steps.next().value, first, rest.LABEL, send?.(), dep.LABEL);`;
const LOGS = [
  1,
  'real',
  'real',
  'real',
  'real',
  'real',
  'real',
  'local',
  'real',
  'real default',
  'real',
  'real',
  'real',
];
const FILES = {
  'early.ts': "import { send } from './dep'; export const early = send();",
  'count.ts': "const { COUNT } = { COUNT: 'real' }; export { COUNT }; export const own = () => COUNT;",
};

const under = (title, { files, ...settings }) =>
  everywhere(title, CODE, LOGS, {
    mock: "Spy.mockModule(import('./count'), { COUNT: 'fake' });",
    files: { ...FILES, ...files },
    ...settings,
  });
const babel = (title, settings, on = /Babel/) => under(`Babel, ${title}`, { on, babel: settings });
const typescript = (title, compilerOptions, on = /TypeScript/, files) =>
  under(`TypeScript, ${title}`, { on, compilerOptions, files });

const COMMONJS = '@babel/plugin-transform-modules-commonjs';
const ES5 = { targets: { ie: '11' } };
const TO_COMMONJS = /Babel to CommonJS/;

const SPY = "import { Spy } from 'spyswap';";

const withInterop = (importInterop, logs) =>
  everywhere(
    `Babel, importInterop: '${importInterop}'`,
    "import marked from 'marked'; import plain from 'plain'; import { send } from './dep'; log(typeof marked, typeof plain, send());",
    [...logs, 'real'],
    {
      on: TO_COMMONJS,
      babel: { plugins: [[COMMONJS, { importInterop }]] },
      files: {
        'node_modules/marked/index.js': 'exports.__esModule = true; exports.default = 1;',
        'node_modules/plain/index.js': 'exports.default = 1;',
      },
    },
  );

module.exports = {
  ...withInterop('node', ['object', 'object']),
  ...withInterop('none', ['number', 'number']),
  'a hoisted fake class brings along the imports that its metadata names': {
    on: /TypeScript/,
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    files: {
      'main.ts': `import './metadata'; ${SPY} import { Service } from './service'; import * as all from './service'; import { run } from './app';
        const injectable = (...args: any[]): any => {};
        @injectable class Fake { text = 'fake'; constructor(one: Service, two: all.Service) {} }
        Spy.mockModule('./dep', { Client: Fake }); log(run());`,
      'metadata.ts': '(Reflect as any).metadata = (key: string, types: any[]) => () => log(...types);',
      'service.ts': 'export class Service {}',
      'dep.ts': "export class Client { text = 'real'; }",
      'app.ts': "import { Client } from './dep'; export const run = () => new Client().text;",
    },
    logs: ['function Service', 'function Service', 'fake'],
  },
  Flow: {
    on: /Babel/,
    babel: { typescript: false, plugins: ['@babel/plugin-transform-flow-strip-types'] },
    files: {
      'main.js': `// @flow
        ${SPY} import type { Text } from './gone'; import typeof Gone from './gone'; import { type Sent, sent } from './app';
        Spy.mockModule('./dep', { send: () => 'fake', LIMIT: 2 }); log((sent: Text));`,
      'app.js': `// @flow
        import { send, LIMIT } from './dep'; export opaque type Sent = string; declare var other: typeof send;
        export const sent: Sent = (send: any)<Sent>() + LIMIT;`,
      'dep.js': "export const send = () => 'real', LIMIT: number = 1;",
    },
    logs: ['fake2'],
  },
  'scripts in sloppy mode': {
    on: /Babel to CommonJS/,
    babel: { config: { sourceType: 'script' } },
    files: {
      'main.js': `const { Spy } = require('spyswap'); const app = require('./app');
        Spy.mockModule('./dep', { send: () => 'fake' }); log(...app);`,
      'app.js': `var { send } = require('./dep'), await = 1; leaked = 2;
        module.exports = [send(), await + leaked, (function (require) { return require('./dep'); })(String)];`,
      'dep.js': "exports.send = () => 'real';",
    },
    logs: ['fake', 3, './dep'],
  },
  'constants, import() and hoisted classes in ES5': {
    on: /Babel|TypeScript/,
    babel: { config: ES5 },
    compilerOptions: { target: 'es5', downlevelIteration: true },
    files: {
      'main.ts': `${SPY} import { run } from './app';
        class Fake { text = 'fake'; } const { fake, ...others } = { fake: new Fake() };
        Spy.mockModule('./dep', { ...others, send: () => fake.text, default: 7, ONE: 2, two: 3 });
        export const main = async () => log(...(await run()));`,
      'app.ts': `import first, { two, sum } from './dep';
        export const run = async () => { const { send, ONE } = await import('./dep'); return [send(), first, ONE, two, sum()]; };`,
      'dep.ts': `export const ONE = 1, { two } = { two: 1 }; export default 1;
        export const send = () => 'real', sum = () => ONE + two;`,
    },
    logs: ['fake', 7, 2, 3, 5],
  },
  '.mts files are ES modules under Node16': {
    on: /TypeScript to ES/,
    compilerOptions: { module: 'node16', moduleResolution: 'node16' },
    emitsJs: true,
    files: {
      'package.json': '{ "type": "module" }',
      'main.ts': "export { main } from './test.mjs';",
      'test.mts': `${SPY} import { early } from './app.mjs'; import { old } from './old.cjs';
        Spy.mockModule('./dep.cjs', { send: () => 'fake' }); export const main = () => log(early, old);`,
      'app.mts': "import { send } from './dep.cjs'; export const early = send();",
      'old.cts': "import { send } from './dep.cjs'; export const old = send();",
      'dep.cts': "export const send = () => 'real';",
    },
    logs: ['fake', 'fake'],
  },
  '.cts files are CommonJS in an ES package': {
    on: /TypeScript to CommonJS/,
    compilerOptions: { module: 'nodenext', moduleResolution: 'nodenext' },
    emitsJs: true,
    files: {
      'package.json': '{ "type": "module" }',
      'main.cts': `${SPY} import { early } from './app.cjs'; Spy.mockModule('./dep.cjs', { send: () => 'fake' }); log(early);`,
      'app.cts': "import { send } from './dep.cjs'; export const early = send();",
      'dep.cts': "export const send = () => 'real';",
    },
    logs: ['fake'],
  },
  ...babel('ES5', { config: ES5 }),
  ...babel('ES5 with loose assumptions', {
    config: {
      ...ES5,
      assumptions: {
        constantReexports: true,
        enumerableModuleMeta: true,
        setPublicClassFields: true,
        noDocumentAll: true,
        setSpreadProperties: true,
      },
    },
  }),
  ...babel('retainLines', { config: { retainLines: true } }),
  ...babel('compact and without comments', { config: { compact: true, comments: false } }),
  ...babel('unambiguous', { config: { sourceType: 'unambiguous' } }),
  ...babel('parentheses and import() as nodes', {
    config: { parserOpts: { createParenthesizedExpressions: true, createImportExpressions: true } },
  }),
  ...babel('CommonJS listed ahead', { ahead: [COMMONJS] }, TO_COMMONJS),
  ...babel('CommonJS listed ahead, ES5', { ahead: [COMMONJS], config: ES5 }, TO_COMMONJS),
  ...babel('lazy CommonJS', { plugins: [[COMMONJS, { lazy: true }]] }, TO_COMMONJS),
  ...babel('lazy CommonJS listed ahead', { ahead: [[COMMONJS, { lazy: true }]] }, TO_COMMONJS),
  ...babel('types and classes listed ahead', {
    ahead: ['@babel/plugin-transform-typescript', '@babel/plugin-transform-block-scoping'],
  }),
  ...babel('UMD', { env: false, plugins: ['@babel/plugin-transform-modules-umd'] }, TO_COMMONJS),
  ...typescript('ES5', { target: 'es5', downlevelIteration: true }),
  ...typescript('importHelpers', { target: 'es2015', importHelpers: true }),
  ...typescript('isolatedModules without comments', { isolatedModules: true, removeComments: true }),
  ...typescript('UMD', { module: 'umd', moduleResolution: 'node10' }, /TypeScript to CommonJS/),
  ...typescript(
    'Node16 in a CommonJS package',
    { module: 'node16', moduleResolution: 'node16' },
    /TypeScript to CommonJS/,
  ),
  ...typescript('NodeNext in an ES package', { module: 'nodenext', moduleResolution: 'nodenext' }, /TypeScript to ES/, {
    'package.json': '{ "type": "module" }',
  }),
  ...typescript('Preserve', { module: 'preserve' }, /TypeScript to ES/),
};
