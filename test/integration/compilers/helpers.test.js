// The helpers that a compiled file carries, beside other plugins and in other forms of output.
const { runInNewContext } = require('node:vm');
const babel = require('@babel/core');
const ts = require('typescript');
const babelPlugin = require('spyswap/babel-plugin');
const { default: transformer } = require('spyswap/transformer');

const APP = "import { send } from './dep'; export function run() { return send(); }";
const PRESETS = [[require('@babel/preset-env'), { targets: { node: 'current' }, modules: 'commonjs' }]];

const withBabel = (code, filename, { plugins = [], ...options } = {}) =>
  babel.transformSync(code, {
    filename,
    configFile: false,
    presets: PRESETS,
    plugins: [babelPlugin, ...plugins],
    ...options,
  });

const withTypeScript = (code, fileName, { times = 1, module = 'commonjs' } = {}) =>
  ts.transpileModule(code, {
    fileName,
    compilerOptions: { module, target: 'es2022' },
    transformers: { before: Array.from({ length: times }, () => transformer()) },
  }).outputText;

/** Runs a compiled file with every read mocked. */
function load(code) {
  const files = [];
  const state = { read: (...args) => (files.push(args[4]), () => 'mock') };
  const [exports, dep] = [{}, { send: () => 'real' }];
  const register = (_, declare) => {
    const { setters, execute } = declare((name, value) => (exports[name] = value), {});
    setters[0](dep);
    execute();
  };
  const connect = "globalThis[Symbol.for('spyswap.state')] = state;";
  runInNewContext(connect + code, { state, exports, require: () => dep, System: { register } });
  return { result: exports.run(), files, modules: state.modules };
}

describe.each([
  ['Babel', (code, filename) => withBabel(code, filename).code],
  ['TypeScript', withTypeScript],
])('%s', (_, compile) => {
  test.each(['");throw 1;("', "');throw 1;('", '*/ `${x}` /*', 'line\nbreak\r\u2028\u2029', '<b>&amp;{é😀}', '$&;'])(
    'keeps %j as text, in a path and in a specifier',
    (text) => {
      const { result, files, modules } = load(compile(`${APP} export * from ${JSON.stringify(text)};`, `a${text}.js`));
      expect(result).toBe('mock');
      expect(files).toEqual([`a${text}.js`]);
      expect(modules.map(({ file }) => file)).toEqual([`a${text}.js`]);
      expect(JSON.parse(modules[0].exports).all).toEqual([text]);
    },
  );
});

const rebuild = ({ types }, { node }) => void (node.body = [types.blockStatement(node.body)]);
const COMMONJS = "const { send } = require('./dep'); exports.run = () => send();";

test.each([
  ['as the program is left', (api) => ({ visitor: { Program: { exit: (path) => rebuild(api, path) } } })],
  ['after the traversal', (api) => ({ post: ({ path }) => rebuild(api, path) })],
])('a Babel plugin that rebuilds the file %s gets real statements', (_, plugin) => {
  expect(load(withBabel(COMMONJS, 'a.js', { plugins: [plugin], presets: [] }).code).result).toBe('mock');
});

test('a caller that asks Babel for the tree gets real statements', () => {
  const { body } = withBabel(APP, 'a.js', { ast: true }).ast.program;
  expect(body.filter((node) => !babel.types.isStatement(node))).toEqual([]);
});

test.each([
  ['Babel, minified', () => withBabel(APP, 'a.js', { minified: true }).code],
  ['Babel, with lines retained', () => withBabel(APP, 'a.js', { retainLines: true }).code],
  ['Babel, with the plugin listed twice', () => withBabel(APP, 'a.js', { plugins: [[babelPlugin, {}, 'again']] }).code],
  ['Babel, to SystemJS', () => withBabel(APP, 'a.js', { presets: [[PRESETS[0][0], { modules: 'systemjs' }]] }).code],
  ['TypeScript, with the transformer listed twice', () => withTypeScript(APP, 'a.ts', { times: 2 })],
  ['TypeScript, to SystemJS', () => withTypeScript(APP, 'a.ts', { module: 'system' })],
])('the helpers work once in %s', (_, compile) => {
  const { result, files, modules } = load(compile());
  expect([result, files.length, modules.length]).toEqual(['mock', 1, 1]);
});
