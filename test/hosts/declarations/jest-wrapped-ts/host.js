const { besideTransformer } = require('../../harness/jest-options');

module.exports = {
  extends: 'jest-ts',
  title: 'Jest with spyswap/jest around ts-jest, checking types',
  cases: /^(?:basic\/m|constants|new\/(?:replace\/a|isolate\/a))/,
  setOptions: besideTransformer('jest.config.js'),
};
