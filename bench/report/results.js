// The saved results: `rows` has each row's samples by name, `size` the tables of bench/size.js, and `runs` what each
// was measured on.
const { readFileSync } = require('node:fs');
const os = require('node:os');
const { join } = require('node:path');
const { isDeepStrictEqual } = require('node:util');
const { ROOT } = require('../../scripts/install');
const { HOSTS, TOOLCHAINS } = require('../../test/hosts/harness/packages');

const RESULTS = 'bench/results.json';

const TOOLS = [
  ...['jest', 'esbuild', '@babel/core', 'typescript', 'rxjs'].map((name) => [name, ROOT]),
  ...['vitest', 'mocha', 'tinyspy', 'lodash-es'].map((name) => [name, HOSTS]),
  ['@swc/core', join(TOOLCHAINS, 'swc')],
  ['@rstest/core', join(TOOLCHAINS, 'rstest-ava')],
];

const readResults = () => JSON.parse(readFileSync(join(ROOT, RESULTS), 'utf8'));

function currentSetting() {
  const versionOf = ([name, folder]) => [name, require(join(folder, 'node_modules', name, 'package.json')).version];
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return {
    machine: `${os.availableParallelism()} cores (${os.cpus()[0].model.trim()}), ${memory} GB, ${os.type()} ${os.arch()}`,
    versions: { Node: process.versions.node, ...Object.fromEntries(TOOLS.map(versionOf)) },
  };
}

/** `saved` with new figures in the place of the old ones. What was not measured again keeps its own setting. */
function withMeasured(saved, { rows = [], size }, setting) {
  const names = [...rows.map(({ name }) => name), ...(size ? ['size'] : [])];
  const earlier = saved.runs.map((run) => ({ ...run, names: run.names.filter((name) => !names.includes(name)) }));
  const alike = earlier.find((run) => isDeepStrictEqual(run.setting, setting));
  const current = { setting, names: [...(alike?.names ?? []), ...names] };
  return {
    runs: [current, ...earlier.filter((run) => run !== alike)].filter((run) => run.names.length > 0),
    rows: { ...saved.rows, ...Object.fromEntries(rows.map((row) => [row.name, row])) },
    size: size ?? saved.size,
  };
}

module.exports = { RESULTS, currentSetting, readResults, withMeasured };
