const { execFileSync } = require('node:child_process');
const babel = require('@babel/core');
const ts = require('typescript');
const babelPlugin = require('spyswap/babel-plugin');
const { default: spyswap, factory } = require('spyswap/transformer');
const { createProgram } = require('../../scenarios/harness/compilers');

const APP = "import { send } from './dep'; export const run = () => send();";
const LONG_COMMENT = `/*${'ab '.repeat(1_700_000)}*/`;
const program = createProgram({ files: { 'other.ts': '' } }, true);

const withBabel = (options) => (code, filename) =>
  babel.transformSync(code, {
    filename,
    configFile: false,
    highlightCode: false,
    compact: false,
    plugins: [[babelPlugin.default ?? babelPlugin, options]],
  }).code;
const withTransformer = (transformer) => (code, fileName) =>
  ts.transpileModule(code, { fileName, transformers: { before: [transformer] } }).outputText;

/** From options to a function that compiles a file. */
const COMPILERS = {
  'the Babel plugin': withBabel,
  'spyswap(program, options)': (options) => withTransformer(spyswap(program, options)),
  'spyswap(undefined, options)': (options) => withTransformer(spyswap(undefined, options)),
  'spyswap(options)': (options) => withTransformer(spyswap(options)),
  "ts-patch's raw form": (options) => withTransformer((context) => spyswap(context, program, options)),
  "ts-jest's factory": (options) => withTransformer(factory({ configSet: { compilerModule: ts } }, options)),
};

describe.each(Object.entries(COMPILERS))('%s', (_, compilerFor) => {
  const FILES = ['src/a.js', 'src/made/b.js', 'test/c.js', 'node_modules/lib/d.js'];

  test.each([
    [{}, FILES.slice(0, 3)],
    [{ include: 'src', exclude: /made/ }, ['src/a.js']],
    [{ exclude: 'src' }, FILES.slice(2)],
  ])('compiles the files that %p picks', (options, picked) => {
    expect(FILES.filter((file) => compilerFor(options)(APP, file).includes('__live('))).toEqual(picked);
  });

  test('refuses a file above the limit, and names it and the way out', () => {
    expect(() => compilerFor({})(`${APP}${LONG_COMMENT}`, 'src/huge.js')).toThrow(
      /too large to compile: it has 5\.1 MB, and the limit is 5 MB.*'exclude'.*in src\/huge\.js/s,
    );
  });

  test('leaves such a file alone if it is excluded', () => {
    expect(compilerFor({ exclude: /huge/ })(`${APP}${LONG_COMMENT}`, 'src/huge.js')).not.toContain('__live(');
  });

  test('does not count encoded data', () => {
    expect(compilerFor({})(`${APP} const image = '${'A'.repeat(5_100_000)}';`, 'a.js')).toContain('__live(');
  });

  test.each([
    [{ includes: 'src' }, /unknown option 'includes' for spyswap\/\S+ The options are include, exclude/],
    [{ include: 5 }, /invalid option 'include' .* expected a glob.* got 5/],
    [{ exclude: ['a', ''] }, /invalid option 'exclude' .* got \['a', ''\]/],
    [{ hoist: true }, /invalid option 'hoist' .* 'await' or 'require', got true/],
    [{ importSources: './spy' }, /invalid option 'importSources' .* an array/],
  ])('refuses %p', (options, message) => {
    expect(() => compilerFor(options)(APP, 'a.js')).toThrow(message);
  });

  test.each([
    ['Spy.mockModule(name);', 'must be a string literal', 18],
    ['Spy.watchModule(import(`./${name}`));', 'must be a string literal', 19],
    ['Spy.mockModule();', 'must be a string literal', 3],
    ["Spy.mockModule(import('./a', attributes));", 'import attributes of Spy.mockModule must be literals', 32],
  ])('names the file, line and column of %s', (statement, reason, column) => {
    const code = `\uFEFFimport { Spy } from 'spyswap';\r\n// ü\r\n  ${statement}`;
    const compile = () => compilerFor({})(code, 'my tests/a.test.js');
    expect(compile).toThrow(reason);
    expect(compile).toThrow(`in my tests/a.test.js:3:${column}`);
  });
});

test('before: [spyswap] needs no call', () => {
  expect(withTransformer(spyswap)(APP, 'a.ts')).toContain('__live(');
});

test.each(['vite', 'esbuild', 'webpack', 'rspack', 'rollup', 'rolldown'])('spyswap/%s refuses bad options', (name) => {
  // In a process of its own: Jest cannot require unplugin, which is an ES module.
  const script = `import spyswap from 'spyswap/${name}';
    for (const options of [{ includes: 'src' }, { exclude: false }, 'src']) {
      try { spyswap(options); } catch (error) { console.log(error.message); }
    }`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: __dirname }).toString();
  expect(output).toContain(`unknown option 'includes' for spyswap/${name}`);
  expect(output).toContain(`invalid option 'exclude' for spyswap/${name}`);
  expect(output).toContain(`invalid options for spyswap/${name}`);
});

test('the Babel plugin refuses a file above the limit before it is parsed', () => {
  expect(() => withBabel({})(`import ( syntax error ${LONG_COMMENT}`, 'a.js')).toThrow('too large to compile');
});

test('the transformer refuses TypeScript 4 by name', () => {
  const older = Object.create(ts, { version: { value: '4.9.5' } });
  expect(() => spyswap(undefined, {}, { ts: older })).toThrow(/TypeScript 4\.9\.5 is too old.*spyswap\/babel-plugin/);
});
