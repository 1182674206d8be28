const { readFileSync } = require('node:fs');
const { pick } = require('./graphs');

const OBSERVER = readFileSync(`${__dirname}/observer.js`, 'utf8');

const LOWERED = { env: { targets: 'ie 11' }, compilerOptions: { target: 'es2015' } };

const answering = (tag) => `function () { return answer('${tag}', this); }`;
const tagged = (tag) => `class { constructor() { this.tag = '${tag}'; } }`;
const VALUES = {
  function: answering,
  class: tagged,
  object: (tag) => `{ tag: '${tag}', ownTag() { return this.tag; } }`,
  primitive: (tag) => `'${tag}'`,
};

/** The source files of a graph, as a scenario. With `mocked` false the test file declares no mock. */
function scenarioOf(graph, { mocked }) {
  const files = { 'node_modules/observer/index.js': OBSERVER, 'main.tsx': testFile(graph, mocked ? graph.mocks : []) };
  for (const module of graph.modules)
    files[module.commonjs ? `${module.id}.cjs` : `${module.id}.tsx`] = moduleFile(graph, module);
  for (const read of graph.reads) {
    read.barrels.forEach(({ code, key }, depth) => {
      const name = barrelName(read, depth);
      files[read.from.commonjs ? name : `${name}.ts`] = fill(code, { KEY: key, FROM: specifierOf(read, depth) });
    });
  }
  const { env, compilerOptions } = graph.lowered ? LOWERED : {};
  return {
    files,
    babel: { env, react: { runtime: 'classic', pragma: 'element' } },
    compilerOptions: { jsx: 'react', jsxFactory: 'element', ...compilerOptions },
  };
}

function testFile(graph, mocks) {
  const declare = (scope) => mocks.filter((mock) => mock.scope === scope).map(mockCall);
  const { top, body } = readsIn(graph, graph.main);
  return [
    "import 'observer';",
    "import { Spy } from 'spyswap';",
    ...top,
    ...graph.modules.map((module) => `import { id as ${module.id} } from ${specifierOf({ to: module }, 0)};`),
    ...declare('file'),
    ...body,
    `log('main has loaded', ${graph.modules.map(({ id }) => id)});`,
    `it('first', async () => { ${declare('test').join('\n')}\nawait readAll('first test'); });`,
    "it('second', async () => { reassignAll(); await readAll('second test'); });",
    "it('third', async () => { Spy.restoreAll(); await readAll('restored'); });",
    'export const main = runTests;',
  ].join('\n');
}

function mockCall({ to, name, kind, scope, through }) {
  const from = through ? specifierOf(through) : specifierOf({ to }, 0);
  return `Spy.mockModule(${from}, { ${through?.key ?? name}: ${VALUES[kind](`${scope} fake of ${to.id}.${name}`)} });`;
}

function moduleFile(graph, module) {
  const { top, body } = readsIn(graph, module);
  const { id } = module;
  return [
    ...(module.commonjs ? ["'use strict';"] : []),
    ...top,
    ...(module.commonjs ? commonJsExports(module) : esExports(module)),
    `register('${id}', { send, Store, settings });`,
    ...body,
    `log('${id} has loaded');`,
  ].join('\n');
}

function commonJsExports({ id, style }) {
  const members = { send: 'send', Store: 'Store', settings: 'settings', LIMIT: "'limit'", id: `'${id}'` };
  const entries = Object.entries(members);
  return [
    `const send = ${answering(`${id}.send`)}, Store = ${tagged(`${id}.Store`)};`,
    `const settings = ${VALUES.object(`${id}.settings`)};`,
    ...(style % 2 === 0
      ? entries.map(([key, value]) => `exports.${key} = ${value};`)
      : [`module.exports = { ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} };`]),
  ];
}

function esExports({ id, style }) {
  const [send, fallback] = [answering(`${id}.send`), answering(`${id}.default`)];
  const named = (code, name) => code.replace(/^\w+/, `$& ${name}`);
  return [
    pick(
      [`export ${named(send, 'send')}`, `export const send = ${send};`, `var send = ${send}; export { send };`],
      style,
    ),
    `export ${named(tagged(`${id}.Store`), 'Store')}`,
    pick(
      [
        "export const LIMIT = 'limit';",
        "const limit = 'limit'; export { limit as LIMIT };",
        "export const { LIMIT, unused } = { LIMIT: 'limit', unused: 'limit' };",
        "export const LIMIT = ['limit'].join();",
        "const LIMIT = 'limit' as const, other = 'limit'; export { LIMIT, other };",
      ],
      style,
    ),
    `export const id = '${id}', settings = ${VALUES.object(`${id}.settings`)};`,
    pick([`export default ${named(fallback, 'main')}`, `const main = ${fallback}; export default main;`], style),
    `export let count = '${id}.count', handler = ${answering(`${id}.handler`)};`,
    `register('${id}', { default: main, handler });`,
    `onReassign(() => { count = '${id}.new count'; handler = ${answering(`${id}.new handler`)};`,
    `  register('${id}', { 'new handler': handler }); });`,
  ];
}

function readsIn({ reads }, file) {
  const parts = reads.filter(({ from }) => from === file).map(readCode);
  return { top: parts.map(({ top }) => top).filter(Boolean), body: parts.map(({ body }) => body) };
}

function readCode(read) {
  const { index, access, position, shadow, atLoad } = read;
  const names = {
    $: `Local${index}`,
    KEY: read.key,
    FROM: specifierOf(read),
    REAL: `original('${read.to.id}.${read.name}')`,
  };
  const [top, inner, ref] = [access.top, access.inner, access.ref].map((code) => fill(code ?? '', names));
  // A line that starts with a bracket would continue the one before it.
  const code = fill(/^\w/.test(ref) ? position.code : position.code.replaceAll('\n', ';'), { $: ref });
  const statements = `${inner} ${fill(shadow ?? '', names)} ${code}`;
  const body = atLoad
    ? `{ const see = keep(${index}); try { ${statements} } catch (error) { see(error.name); } }`
    : `onRead(${index}, async (see) => { ${statements} });`;
  return { top, body };
}

/** Of the module, or of the barrel that is `depth` steps from it. */
function specifierOf(read, depth = read.barrels.length) {
  return depth > 0 ? `'./${barrelName(read, depth - 1)}'` : `'./${read.to.id}${read.to.commonjs ? '.cjs' : ''}'`;
}

function barrelName({ index, from }, depth) {
  return `barrel${index}-${depth}${from.commonjs ? '.cjs' : ''}`;
}

function fill(code, names) {
  return code.replace(/\$(?!\{)|KEY|FROM|REAL/g, (name) => names[name]);
}

module.exports = { scenarioOf };
