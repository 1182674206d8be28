const { besideTransformer } = require('../../harness/jest-options');

module.exports = {
  extends: 'plain-jest',
  title: 'Jest with spyswap/jest around babel-jest',
  mocksModules: true,
  cases: /^(?:basic\/m|constants|new\/(?:replace\/a|isolate\/a))/,
  setOptions: besideTransformer('jest.config.js'),
};
