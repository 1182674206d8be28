const { asLastArgument } = require('../../harness/jest-options');

module.exports = {
  title: 'Jest with spyswap/jest around jest-preset-angular',
  runner: 'jest',
  toolchains: ['jest-angular'],
  commands: ['jest --runInBand'],
  cases: /^(?:basic\/m|constants|unchanged|new\/(?:replace\/a|isolate\/a))/,
  setOptions: asLastArgument,
};
