const { besideTransformer } = require('../../harness/jest-options');

module.exports = {
  title: 'react-scripts test, on Jest 27',
  runner: 'jest',
  toolchains: ['react-scripts'],
  commands: ['react-scripts test --watchAll=false --runInBand'],
  cases: /^(?:basic\/m|constants|unchanged|new\/(?:replace\/a|isolate\/a))/,
  setOptions: besideTransformer('package.json'),
};
