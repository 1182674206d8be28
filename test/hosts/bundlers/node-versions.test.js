const { delimiter, join } = require('node:path');
const { install } = require('../../../scripts/install');
const { expectPasses, runHost } = require('../harness');
const { HOSTS, searchPath } = require('../harness/packages');
const { EVERYWHERE, PACKAGES, WITH_REQUIRE, testsIn } = require('./private-specs');

const FOLDER = join(HOSTS, 'node-versions');
const pathWith = (name) => ({ env: { PATH: join(FOLDER, 'node_modules', name, 'bin') + delimiter + searchPath() } });
const VERSIONS = [
  ...Object.keys(require('../node-versions/package.json').devDependencies).map((name) => [name, pathWith(name)]),
  ['this Node', {}],
  ['the newest Node 22', { toolchains: ['node22'] }],
  ['the newest Node 24', { toolchains: ['node24'] }],
];

/** Like ts-node, it checks the text that it is given, and must be given the file as it was written. */
const REQUIRE_HOOK = `const ts = require('typescript');
  const { readFileSync } = require('node:fs');
  const loadJs = require.extensions['.js'];
  require.extensions['.ts'] = (module, file) => {
    const compile = module._compile;
    module._compile = (code) => {
      if (code !== readFileSync(file, 'utf8')) throw new Error(file + ' was rewritten before it was compiled');
      return compile.call(module, ts.transpile(code, { module: 'commonjs', target: 'es2022' }), file);
    };
    loadJs(module, file);
  };`;

const SPECS = {
  'x.cjs': "exports.a = () => 'a'; exports.b = () => 'b';",
  'barrel.cjs': "const { a, b } = require('./x.cjs'); const c = () => b(); module.exports = { a, b, c };",
  'spread.cjs': "module.exports = { ...require('./x.cjs'), c: function () {} };",
  'names.spec.mjs': `import { equal } from 'node:assert';
    import { Spy } from 'spyswap';
    import { b, c } from './barrel.cjs';
    import * as spread from './spread.cjs';
    it('finds the export names that Node finds', () => {
      equal(b(), 'b');
      equal(Object.keys(spread).filter((name) => name.length === 1).join(), 'a,b,c');
    });
    it('mocks in CommonJS that an ES module imports', () => {
      Spy.mockModule('./x.cjs', { b: () => 'mocked' });
      equal(c(), 'mocked');
    });`,
  'dep.ts': "export const dep = (): string => 'real';",
  'subject.ts': "import { dep } from './dep'; export const loaded: string = dep();",
  'hooked.spec.ts': `import { equal } from 'node:assert';
    import { Spy } from 'spyswap';
    import { loaded } from './subject';
    Spy.mockModule('./dep', { dep: () => 'mocked' });
    it('mocks in TypeScript', () => equal(loaded, 'mocked'));`,
};

const mocha = (flags) => `node ${flags} --import spyswap/register "$(command -v mocha)" "src/*.spec.*"`;

beforeAll(() => install(FOLDER));

test.each(VERSIONS)('on %s it keeps CommonJS export names, beside tsx and beside a require hook', async (_, node) => {
  await expectPasses('mocha-register', {
    ...node,
    specs: SPECS,
    files: { 'package.json': '{ "type": "commonjs" }', '.mocharc.json': '{}', 'hook.cjs': REQUIRE_HOOK },
    commands: [mocha('--import tsx'), mocha('--require ./hook.cjs')],
    passed: 6,
  });
});

test.each(VERSIONS)('on %s Mocha has private modules in both loaders', (_, node) => {
  const specs = { ...EVERYWHERE, ...WITH_REQUIRE };
  return expectPasses('mocha-register', {
    ...node,
    specs,
    files: { ...PACKAGES, 'package.json': '{ "type": "module" }', '.mocharc.json': '{}' },
    commands: [mocha('')],
    passed: testsIn(specs),
  });
});

test.each(['20.18.3', '21.7.0', '22.11.0', '23.11.0'])('it refuses Node %s', async (version) => {
  const { status, output } = await runHost('mocha-register', {
    specs: {},
    files: { 'pretend.cjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' });` },
    commands: ['node --require ./pretend.cjs --require spyswap/register --eval 0'],
  });
  expect(status).not.toBe(0);
  expect(output).toContain(`cannot run on Node ${version}. It needs 20.19 or later in Node 20`);
});
