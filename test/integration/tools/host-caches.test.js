const { expectPasses } = require('../../hosts/harness');

// The mock reaches `checkout` only if that file is compiled, and `other` keeps the runtime from objecting.
const specs = {
  'payments.ts': "export const charge = () => 'real';",
  'other.ts': "import { charge } from './payments';\nexport const other = () => charge();",
  'checkout.ts': "import { charge } from './payments';\nexport const checkout = () => charge();",
  'a.spec.ts': `import { Spy } from 'spyswap';
    import { checkout } from './checkout';
    import { other } from './other';
    Spy.mockModule('./payments', { charge: () => 'fake' });
    it('runs', () => console.log(\`answers \${checkout()} \${other()}\`));`,
};
const EDIT = `const fs = require('node:fs');
const edit = (file, from, to) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(from, to));`;
const files = {
  'change-options.cjs': `${EDIT} edit('spy-options.js', 'checkout', 'node_modules');`,
  // A release with the same version number, which prints a line for each file that it compiles.
  'upgrade.cjs': `${EDIT}
    for (const name of fs.readdirSync('node_modules/spyswap/dist').filter((name) => name.endsWith('js'))) {
      edit('node_modules/spyswap/dist/' + name, /function rewriteFile\\(.*\\) ?\\{/g, '$& console.log("new build");');
    }`,
  'spy-options.js': 'module.exports = { exclude: /checkout/ };',
  'babel.config.js': `module.exports = {
    presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
    plugins: [['spyswap/babel-plugin', require('./spy-options')]],
  };`,
};
const JEST = 'jest --runInBand --cacheDirectory=.cache';
const TS_JEST = `const spyswap = { path: 'spyswap/transformer', options: require('./spy-options') };
module.exports = { transform: { '\\\\.ts$': ['ts-jest', { astTransformers: { before: [spyswap] } }] } };`;
const WEBPACK = `export default {
  mode: 'development',
  target: 'node',
  entry: './src/all-specs.ts',
  output: { filename: 'specs.cjs' },
  resolve: { extensions: ['.ts', '.js'] },
  module: { rules: [{ test: /\\.ts$/, loader: 'babel-loader', options: { cacheDirectory: '.cache' } }] },
};`;

test.each([
  ['babel-jest', 'jest-babel', JEST, {}],
  ['ts-jest', 'jest-ts-isolated', JEST, { 'jest.config.js': TS_JEST }],
  ['babel-loader', 'mocha-webpack', 'webpack && mocha dist/specs.cjs', { 'webpack.config.mjs': WEBPACK }],
])('%s compiles again after an upgrade or a change to a RegExp, and only then', async (_, host, run, config) => {
  const commands = [run, 'node upgrade.cjs', run, run, 'node change-options.cjs', run];
  const { output } = await expectPasses(host, { specs, files: { ...files, ...config }, commands, passed: 4 });
  const runs = output.split(`$ ${run}\n`).slice(1);
  expect(runs.map((each) => each.includes('new build'))).toEqual([false, true, false, true]);
  expect(runs.map((each) => /answers (\w+) fake/.exec(each)?.[1])).toEqual(['real', 'real', 'real', 'fake']);
});
