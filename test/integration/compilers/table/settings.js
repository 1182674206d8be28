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

module.exports = {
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
