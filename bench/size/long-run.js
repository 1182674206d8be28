const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { install } = require('../../scripts/install');

const HOSTS = join(__dirname, '../../test/hosts');
const SPEC = join(__dirname, '../../test/integration/long-run/long-run.spec.mjs');

/** The heap in MB by the number of tests that have run. The spec is the one with which the tests check the swap table. */
function measureLongRun({ mocks }) {
  install(HOSTS);
  const mocha = [join(HOSTS, 'node_modules/mocha/bin/mocha.js'), '--reporter=dot', '--timeout=60000', SPEC];
  const output = execFileSync(process.execPath, ['--expose-gc', '--import=spyswap/register', ...mocha], {
    cwd: join(__dirname, '../..'),
    env: { ...process.env, WITHOUT_MOCKS: mocks ? '' : 'true' },
    encoding: 'utf8',
  });
  const samples = [...output.matchAll(/heap after (\d+): (\d+)/g)];
  return Object.fromEntries(samples.map(([, tests, bytes]) => [tests, bytes / 2 ** 20]));
}

module.exports = { measureLongRun };
