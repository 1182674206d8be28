const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { install } = require('../../scripts/install');

const HOSTS = join(__dirname, '../../test/hosts');
const SPEC = join(__dirname, '../../test/integration/long-run/long-run.spec.mjs');

/** The heap in MB by the number of tests that have run. The spec is the one with which the tests check the swap table. */
function measureLongRun({ mocks }) {
  install(HOSTS);
  const [flags, spec] = mocks ? [['--import=spyswap/register'], SPEC] : [[], join(__dirname, 'plain.spec.mjs')];
  const mocha = [join(HOSTS, 'node_modules/mocha/bin/mocha.js'), '--reporter=dot', '--timeout=60000', spec];
  const output = execFileSync(process.execPath, ['--expose-gc', ...flags, ...mocha], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
  });
  const samples = [...output.matchAll(/heap after (\d+): (\d+)/g)];
  return Object.fromEntries(samples.map(([, tests, bytes]) => [tests, bytes / 2 ** 20]));
}

module.exports = { measureLongRun };
