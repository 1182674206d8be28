const { importRunner } = require('../../harness/runner-imports');

module.exports = {
  title: 'node --test with no build, beside tsx',
  runner: 'node',
  commands: ['node --import tsx --import spyswap/register --test $(find src -name "*.spec.*")'],
  prepare: importRunner('node:test', { beforeAll: 'before', afterAll: 'after' }),
};
