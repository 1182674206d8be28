const { importRunner } = require('../../harness/runner-imports');

module.exports = {
  extends: 'vitest',
  title: 'Vitest without globals',
  commands: ['vitest run --globals=false'],
  prepare: importRunner('vitest'),
};
