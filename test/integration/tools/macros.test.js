const { join } = require('node:path');
const { expectPasses } = require('../../hosts/harness');

it.each([
  ['before', ['macros', 'spyswap/babel-plugin']],
  ['after', ['spyswap/babel-plugin', 'macros']],
])('Babel macros work when they are listed %s the plugin', (_, plugins) => {
  const config = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]], plugins };
  const files = { 'babel.config.js': `module.exports = ${JSON.stringify(config)};` };
  return expectPasses('jest-babel', { specs: join(__dirname, 'macros'), files, passed: 3 });
});
