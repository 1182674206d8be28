const { rmSync } = require('node:fs');
const { join } = require('node:path');
const { findChromium, howToGetChromium, writeLauncher } = require('./chromium');
const { runCommands } = require('./commands');
const { hostNamed, hosts } = require('./declarations');
const { installFor, searchPath } = require('./packages');
const { createProject } = require('./project');
const { readCounts } = require('./summaries');

const CASES = join(__dirname, '../../cases');

/** How many tests of test/cases run on a host. One of them needs Node. */
function casesOn(host) {
  return hostNamed(host).browser ? 33 : 34;
}

/** Runs specs on a host, in a project of their own. Failing specs are a result, not an error. */
async function runHost(name, options = {}) {
  const { specs = CASES, files, prefix, commands, env, toolchains = [], keep, echo, until, inspect } = options;
  const declared = hostNamed(name);
  const host = { ...declared, toolchains: [...toolchains, ...declared.toolchains] };
  if (whyUnavailable(host)) throw new Error(whyUnavailable(host));
  const folder = createProject(host, { specs, files, prefix, options: options.options });
  try {
    const browser = host.browser ? { CHROME_BIN: writeLauncher(folder) } : {};
    const variables = { ...pathsFor(host, folder), ...browser, ...host.env, ...env };
    const { status, output } = await runCommands(commands ?? host.commands, folder, {
      env: variables,
      echo,
      until: until && ((printed) => until(printed, folder)),
    });
    return { status, output, ...readCounts(host.runner, output), folder, inspected: await inspect?.(folder) };
  } finally {
    if (!keep) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The tools lie outside the project. These make them act as if they were installed in it. */
function pathsFor(host, project) {
  return {
    PATH: searchPath(host.toolchains),
    // ts-jest looks for spyswap beside itself.
    NODE_PATH: join(project, 'node_modules'),
    // ts-patch's lock on a shared cache does not keep two runs apart.
    TSP_CACHE_DIR: join(project, 'node_modules/.cache/ts-patch'),
  };
}

/** Runs specs on a host, and throws with its output unless exactly `passed` tests pass and nothing fails. */
async function expectPasses(name, { passed = casesOn(name), ...options } = {}) {
  const result = await runHost(name, options);
  const problem = shortfall(result, passed);
  if (problem) throw new Error(`${hostNamed(name).name}: ${problem}\n\n${result.output}`);
  return result;
}

/** What is wrong with a run in which `expected` tests were to pass (by default, one or more), if anything is. */
function shortfall({ status, passed, failed }, expected) {
  const enough = expected === undefined ? passed > 0 : passed === expected;
  if (status === 0 && enough && failed === 0) return undefined;
  return `expected ${expected ?? 'all'} tests to pass, but ${passed} passed and ${failed} failed (exit status ${status}).`;
}

function whyUnavailable(name) {
  const host = hostNamed(name);
  return host.browser && !findChromium() ? `${host.name} needs a browser. ${howToGetChromium()}` : undefined;
}

/** Jest's `test` for a test that runs this host: it skips when the host cannot run here, but never in CI. */
function testOn(name) {
  return whyUnavailable(name) && !process.env.CI ? test.skip : test;
}

module.exports = {
  CASES,
  casesOn,
  expectPasses,
  hostNamed,
  hosts,
  installFor,
  runHost,
  shortfall,
  testOn,
  whyUnavailable,
};
