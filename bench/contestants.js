// A contestant has an id, and a `sample` function that measures it once and gives `{ value, work }`.
// A slow one may also have `mostSamples`.
const { cpSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../scripts/install');
const { HOSTS } = require('../test/hosts/harness/packages');
const { createProject, runNode } = require('./project');
const { peakMemory } = require('./suite/peak-memory');
const { Suite } = require('./suite/suite');

const MODULES = 400;
const MOST_MOCKS = 10_000;

const made = new Map();

function once(key, create) {
  if (!made.has(key)) made.set(key, create());
  return made.get(key);
}

const SUITE_MEASURES = {
  cold: (suite) => (suite.forgetCaches(), suite.run()),
  warm: (suite) => suite.warmUp().then(() => suite.run()),
  built: (suite) => suite.warmUp().then(() => suite.run({ skipBuild: true })),
  memory: (suite) => (suite.forgetCaches(), peakMemory((onStart) => suite.run({ onStart }))),
  copies: (suite) => suite.copiesInBundle(),
};

/** `size` multiplies the modules and the test files, and `files` the test files alone. */
function suiteRun(variant, measure, { size = 1, files = 1, mostSamples } = {}) {
  const name = `${variant} ×${size} ×${files}`;
  async function sample() {
    const suite = once(name, () => new Suite(variant, MODULES * size, files));
    return { value: await SUITE_MEASURES[measure](suite), work: suite.tests / size / files };
  }
  return { id: `${name} ${measure}`, sample, mostSamples };
}

/** The scripts of `probes/`, beside the sources that they work on. Outside node_modules, those get compiled. */
function probeProject() {
  return once('probes', () => {
    const exports = Array.from({ length: MOST_MOCKS }, (_, index) => `export const export${index} = () => ${index};`);
    const folder = createProject({ 'exports.mjs': exports.join('\n') });
    cpSync(join(__dirname, 'probes'), folder, { recursive: true });
    const isSource = (path) => !/tsconfig.*\.json$/.test(path);
    cpSync(join(ROOT, 'node_modules/rxjs/src'), join(folder, 'rxjs'), { recursive: true, filter: isSource });
    cpSync(join(HOSTS, 'node_modules/lodash-es'), join(folder, 'lodash'), { recursive: true });
    return folder;
  });
}

/** Each sample has a process of its own, so that none inherits a heap or optimised code from another. */
async function sampleOf(script, args) {
  const output = await runNode(probeProject(), ['--expose-gc', script, ...args]);
  return JSON.parse(output.match(/^\{.*\}$/m)[0]);
}

function probe(name, ...args) {
  return { id: [name, ...args].join(' '), sample: () => sampleOf(`${name}.js`, args) };
}

function bundledProbe(name, { plain = false, args = [] } = {}) {
  const flags = plain ? ['plain'] : [];
  const bundle = `out/${[name, ...flags].join('-')}.cjs`;
  async function sample() {
    await once(bundle, () => runNode(probeProject(), ['bundle.js', `${name}.mjs`, bundle, ...flags]));
    return sampleOf(bundle, args);
  }
  return { id: [name, ...flags, ...args].join(' '), sample };
}

module.exports = { MOST_MOCKS, bundledProbe, probe, suiteRun };
