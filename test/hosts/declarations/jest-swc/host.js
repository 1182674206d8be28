const { besideTransformer } = require('../../harness/jest-options');

module.exports = {
  title: 'Jest with spyswap/jest around @swc/jest',
  runner: 'jest',
  toolchains: ['swc'],
  commands: ['jest --runInBand'],
  setOptions: besideTransformer('jest.config.js'),
};
