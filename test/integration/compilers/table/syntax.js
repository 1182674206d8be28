const { everywhere } = require('../../../scenarios/harness/everywhere');

const SPY = "import { Spy } from 'spyswap';";

const JSX = `import { renderToStaticMarkup } from 'react-dom/server';
  import { Box, Box as Über, Box as box, Box as _Box, parts } from './box'; import * as all from './box'; import { LABEL } from './dep';
  const props = { key: 'a' };
  const page = <>
    <Box>text <Über /> {LABEL}
      <all.Box {...props} key="b"><parts.Item /></all.Box>
    </Box><box /><_Box title={LABEL} />
    {[1].map((Box: any) => <all.parts.Item key={Box} />)}
  </>;
  log(renderToStaticMarkup(page));`;
const HTML = ['<real>text <real></real> real<real><li></li></real></real><box></box><real></real><li></li>'];
const jsx = (title, head, settings) =>
  everywhere(`JSX, ${title}`, head + JSX, HTML, {
    extension: 'tsx',
    files: {
      'box.tsx': `${head} export const Box = ({ children }: any) => <real>{children}</real>; export const parts = { Item: () => <li /> };`,
    },
    mock: "Spy.mockModule('./box', { Box: ({ children }: any) => <fake>{children}</fake> });",
    ...settings,
  });
const CLASSIC = { compilerOptions: { jsx: 'react' }, babel: { react: { runtime: 'classic' } } };

const USING = `import { send, LABEL } from './dep'; import { early } from './early';
  (Symbol as any).dispose ??= Symbol.for('Symbol.dispose');
  const open = (text: string) => ({ text, [(Symbol as any).dispose]() { log(text); } });`;
// When esbuild lowers a top-level `using` in a module that is loaded on demand, the module loses its variables.
const NO_BUNDLE = /Babel|TypeScript/;
const early = { 'early.ts': "import { send } from './dep'; export const early = send();" };

module.exports = {
  ...jsx('automatic', ''),
  ...jsx('for development', '', { compilerOptions: { jsx: 'react-jsxdev' }, babel: { react: { development: true } } }),
  ...jsx('classic', "import React from 'react';", CLASSIC),
  ...jsx('classic with a namespace', "import * as React from 'react';", CLASSIC),
  ...jsx('with pragmas', "/** @jsx h */\n/** @jsxFrag Frag */\nimport { h, Frag } from './h';", {
    ...CLASSIC,
    files: {
      'h.ts': "export { createElement as h, Fragment as Frag } from 'react';",
      'box.tsx': `import React from 'react';
        export const Box = ({ children }: any) => <real>{children}</real>; export const parts = { Item: () => <li /> };`,
    },
  }),
  ...jsx('preserved', '', {
    on: /ES modules/,
    compilerOptions: { jsx: 'preserve' },
    babel: { react: false, plugins: ['@babel/plugin-syntax-jsx'] },
    lowerLater: true,
  }),
  ...everywhere(
    'using in a block',
    `${USING} { using one = open(send()); log(early); } function later() { using two = open(LABEL); } later();`,
    ['real', 'real', 'real'],
    { files: early },
  ),
  ...everywhere('using at top level', `${USING} using one = open(send()); log(early);`, ['real', 'real'], {
    files: early,
    on: NO_BUNDLE,
  }),
  ...everywhere(
    'await using',
    `import { send } from './dep';
     (Symbol as any).asyncDispose ??= Symbol.for('Symbol.asyncDispose');
     await using one = { async [Symbol.asyncDispose]() { log(send()); } }; log(send());`,
    ['real', 'real'],
    { on: /ES modules/ },
  ),
  'the constants of a file with using at top level': {
    on: NO_BUNDLE,
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('./dep', { LIMIT: 2 }); log(run());`,
      'app.ts': "import { LIMIT } from './dep'; export const run = () => LIMIT;",
      'dep.ts': 'using nothing = null; export const LIMIT = 1;',
    },
    logs: [2],
  },
  'a constant that is declared in a block': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('./dep', { LIMIT: 2, LAST: 3 }); log(...run());`,
      'app.ts': "import { LIMIT, LAST } from './dep'; export const run = () => [LIMIT, LAST];",
      'dep.ts': 'try { var LIMIT = 1; } finally {} for (var LAST of [1]); export { LIMIT, LAST };',
    },
    logs: [2, 3],
  },
  ...everywhere(
    'top-level await',
    `import { send } from './dep'; import { late } from './late';
     const { LABEL } = await import('./dep'); for await (const each of [send()]) log(each); log(await send(), late, LABEL);`,
    ['real', 'real', 'real', 'real'],
    { on: /ES modules/, files: { 'late.ts': "import { send } from './dep'; export const late = await send();" } },
  ),
  ...everywhere(
    'JSON with attributes, and style sheets',
    `import data from './data.json' with { type: 'json' }; import './plain.css'; import names from './names.css'; log(data.label, names.box);`,
    ['real', 'box'],
    {
      on: /Babel|TypeScript/,
      files: { 'data.json': '{ "label": "real" }', 'plain.css': '', 'names.css': "exports.box = 'box';" },
      mock: "Spy.mockModule(import('./data.json', { with: { type: 'json' } }), { default: { label: 'fake' } });",
    },
  ),
  ...everywhere('eval sees the imports', "import { SIZE } from './dep'; log(SIZE, eval('SIZE'));", [2, 2], {
    on: /ES modules/,
  }),
  ...everywhere(
    'a default export with a member named call',
    "import * as rpc from './rpc'; log(rpc.default('a'));",
    ['direct a'],
    { files: { 'rpc.ts': "export default Object.assign((to: string) => `direct ${to}`, { call: () => 'member' });" } },
  ),
  ...everywhere(
    'imports that are exported again',
    "import ping, { send } from './dep'; import * as dep from './dep'; export { send, dep as all }; export default ping; log(send());",
    ['real'],
  ),
  ...everywhere(
    'an import that is assigned to',
    "import { send } from './dep'; try { (send as any) = 1; } catch (error) { log('refused'); } log(send());",
    ['refused', 'real'],
    { on: /Babel|ES modules/ },
  ),
  ...everywhere(
    "a require of the file's own",
    "import { send } from './dep'; const require = (name: string) => name; log(require('./dep'), send());",
    ['./dep', 'real'],
    { on: /Babel|ES modules|bundle/ },
  ),
  ...everywhere(
    'a value with the name of an imported type',
    "import { Shape, send } from './dep'; const Shape = { size: 3 }; log(Shape.size, send());",
    [3, 'real'],
    { on: /TypeScript/ },
  ),
  ...everywhere(
    'an enum made of exported constants',
    "import { Kind } from './kind'; log(Object.keys(Kind).join());",
    ['2,3,A,B,C'],
    {
      files: { 'kind.ts': "export const TEXT = 'a', TWO = 2; export enum Kind { A = TEXT, B = TWO, C = 3 }" },
      on: /Babel|TypeScript/,
    },
  ),
  ...everywhere(
    'const enums that exist only as declarations',
    `import { Level, Space } from './levels'; import * as levels from './levels'; import { send } from './dep'; import Alias = levels.Level;
     log(Level.High, Space.Inner.Low, levels.Level.High, Alias.High, send());`,
    [2, 1, 2, 2, 'real'],
    {
      on: /with a Program/,
      files: {
        'levels.d.ts': 'export const enum Level { High = 2 } export namespace Space { const enum Inner { Low = 1 } }',
      },
    },
  ),
  ...everywhere(
    'aliases of types that exist only as declarations',
    "import * as types from './types'; import { send } from './dep'; import Only = types.Only; const sent: Only = send(); log(sent);",
    ['real'],
    { on: /with a Program/, files: { 'types.d.ts': 'export interface Only {}' } },
  ),
  'verbatimModuleSyntax keeps an import that is not read, and it loads under the mocks': {
    on: /ES modules/,
    files: {
      'main.ts': `${SPY} import { type Shape } from './one'; import { unread } from './two'; import type { Gone } from './gone';
        Spy.mockModule('./dep', { send: () => 'fake' });`,
      'one.ts': "import { send } from './dep'; log(send()); export interface Shape {}",
      'two.ts': "import { send } from './dep'; log(send()); export const unread = 1;",
      'dep.ts': "export const send = () => 'real';",
    },
    compilerOptions: { verbatimModuleSyntax: true },
    babel: { typescript: { onlyRemoveTypeImports: true } },
    logs: ['fake', 'fake'],
  },
  'an import of types alone does not load the code under test ahead of the mocks': {
    on: /ES modules|bundle/,
    files: {
      'main.ts': `${SPY} import { type Shape } from './app'; import { early } from './app';
        Spy.mockModule('./dep', { send: () => 'fake' }); log(early);`,
      'app.ts': "import { send } from './dep'; export const early = send(); export interface Shape {}",
      'dep.ts': "export const send = () => 'real';",
    },
    compilerOptions: { verbatimModuleSyntax: true },
    babel: { typescript: { onlyRemoveTypeImports: true } },
    logs: ['fake'],
  },
  'extensions that the compiler rewrites': {
    on: /Babel|TypeScript/,
    files: {
      'main.ts': `${SPY} import { run, NAME } from './app.ts';
        export const main = async () => log(await run(), (await import('./dep.ts')).send(), (await import(\`./\${NAME}.ts\`)).send(), await last());
        Spy.mockModule(import('./dep.ts'), { send: () => 'fake' }); 
        const others = Spy.mockModule('./other.ts', { other: async () => (await import('./app.ts')).NAME });
        const last = async () => [await others.other(), (await import('./other.ts')).ID];`,
      'app.ts': `import { ID } from './other.ts'; export const NAME = 'dep';
        export const run = async () => [(await import(\`./\${ID}.ts\`)).send(), (await import('./dep.ts')).send()];`,
      'dep.ts': "export const send = () => 'real';",
      'other.ts': "export const ID = 'dep', other = () => {};",
    },
    emitsJs: true,
    compilerOptions: { rewriteRelativeImportExtensions: true },
    babel: { typescript: { rewriteImportExtensions: true } },
    logs: [['fake', 'fake'], 'fake', 'fake', ['dep', 'dep']],
  },
  ...everywhere(
    'a shorthand property named __proto__',
    "import { send as __proto__ } from './dep'; const made = { __proto__ }; log(Object.keys(made), made.__proto__());",
    [['__proto__'], 'real'],
    { on: /ES modules|bundle/ },
  ),
  'export = and import =': {
    on: /CommonJS|bundle/,
    files: {
      'main.ts': `import spyswap = require('spyswap'); import app = require('./app');
        spyswap.Spy.mockModule('./dep', { send: () => 'fake' }); spyswap.Spy.mockModule('./one', { default: () => 'fake one' }); log(app.early, ...app.run());`,
      'app.ts': `import dep = require('./dep'); import one = require('./again');
        export = { early: dep.send(), run: () => [dep.send(), one()] };`,
      'again.ts': "import one = require('./one'); export = one;",
      'one.ts': "export = () => 'real one';",
      'dep.ts': "export = { send: () => 'real' };",
    },
    logs: ['fake', 'fake', 'fake one'],
  },
};
