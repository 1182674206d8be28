const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost } = require('../harness');

const BUNDLERS = ['esbuild', 'rolldown', 'rollup'];
const SCRIPT = readFileSync(join(__dirname, 'bundle.mjs'), 'utf8');

/** Runs the builds, as `bundle.mjs` takes them, in one project and one process. */
async function runBuilds(bundler, builds, { specs, files, before = [], inspect }) {
  const { output, inspected } = await runHost(`mocha-${bundler}`, {
    specs,
    files: { 'bundle.mjs': SCRIPT, 'builds.json': JSON.stringify(builds), ...files },
    commands: [...before, `node bundle.mjs ${bundler} "$(cat builds.json)"`],
    inspect,
  });
  const [, results] = /^RESULTS (.*)$/m.exec(output) ?? [];
  if (!results) throw new Error(output);
  return { ...JSON.parse(results), inspected };
}

module.exports = { BUNDLERS, runBuilds };
