const { asLastArgument } = require('../../harness/jest-options');

module.exports = {
  title: 'Jest with next/jest',
  runner: 'jest',
  toolchains: ['next'],
  commands: ['jest --runInBand'],
  env: { NEXT_TELEMETRY_DISABLED: '1' },
  cases: /^(?:basic|constants|react|unchanged|new\/(?:replace\/[ac]|isolate))/,
  setOptions: asLastArgument,
};
