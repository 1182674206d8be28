const { expectPasses } = require('../hosts/harness');

const babelConfig = `module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-typescript',
    ['@babel/preset-react', { runtime: 'automatic' }],
  ],
  plugins: [['spyswap/babel-plugin', { exclude: ['node_modules', '**/uncompiled.*'] }]],
};`;

test.each([
  ['18', 'jest-babel', ['react18']],
  ['19', 'jest-babel', []],
  ['18', 'jest-ts-isolated', ['react18']],
  ['19', 'jest-ts-isolated', []],
])('component mocks work with Testing Library on React %s, on %s', (REACT, host, toolchains) =>
  expectPasses(host, {
    specs: `${__dirname}/react`,
    files: host === 'jest-babel' ? { 'babel.config.js': babelConfig } : {},
    commands: ['jest --runInBand --env=jsdom'],
    env: { REACT },
    toolchains,
    passed: 11,
  }),
);
