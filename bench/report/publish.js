const { readFileSync, writeFileSync } = require('node:fs');
const os = require('node:os');
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { HOSTS } = require('../../test/hosts/harness/packages');
const { drawChart } = require('./chart');
const { verdict } = require('./figures');
const { tableOf } = require('./table');

const RESULTS = 'bench/results.json';
const PAGES = ['README.md', 'docs/performance.md'];
const PART = /(<!-- bench: ([\w-]+) -->)[^]*?(<!-- end -->)/g;

const TOOLS = [
  ...['jest', 'esbuild', '@babel/core', 'typescript', 'rxjs'].map((name) => [name, ROOT]),
  ...['vitest', 'mocha', 'tinyspy', 'lodash-es'].map((name) => [name, HOSTS]),
];

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const readResults = () => JSON.parse(read(RESULTS));

function describeRun() {
  const versionOf = ([name, folder]) => [name, require(join(folder, 'node_modules', name, 'package.json')).version];
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return {
    machine: `${os.availableParallelism()} cores (${os.cpus()[0].model.trim()}), ${memory} GB, ${os.type()} ${os.arch()}`,
    versions: { Node: process.versions.node, ...Object.fromEntries(TOOLS.map(versionOf)) },
    minutes: Math.ceil(process.uptime() / 60),
  };
}

function headline(rows) {
  const times = (name, digits = 1) => `${verdict(rows[name]).ratio.toFixed(digits)}×`;
  return [
    `- esbuild and Mocha, build included, run **${times('cold')}** as fast as Jest with \`jest.mock\` from empty caches,`,
    `  and **${times('warm')}** with warm ones.`,
    `- Vitest with \`isolate: false\` runs **${times('vitest')}** as fast as with \`vi.mock\` and its default isolation.`,
    `- Jest shares no modules, so it gains nothing: it takes ${times('jest-cold', 2)} the time of \`jest.mock\` cold, and`,
    `  ${times('jest-warm', 2)} warm.`,
  ].join('\n');
}

function setting({ machine, versions, minutes }) {
  const tools = Object.entries(versions).map((tool) => tool.join(' '));
  return `Measured on ${machine}, in ${minutes} minutes, with\n${tools.join(', ')}.`;
}

/** Every file that shows the results, as `{ path: text }`. In a page, only the marked parts are written. */
async function render(results) {
  const { format, resolveConfig } = require('prettier');
  const formatted = async (path, text) => format(text, { ...(await resolveConfig(join(ROOT, path))), filepath: path });
  const sections = Object.entries(results.sections);
  const rows = Object.fromEntries(sections.flatMap(([, each]) => each.map((row) => [row.name, row])));
  const parts = {
    ...Object.fromEntries(sections.map(([name, each]) => [name, tableOf(each)])),
    headline: headline(rows),
    setting: setting(results),
  };
  const files = { [RESULTS]: await formatted(RESULTS, JSON.stringify(results)), 'docs/suite.svg': drawChart(rows) };
  for (const page of PAGES) {
    const text = read(page).replace(PART, (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`);
    files[page] = await formatted(page, text);
  }
  return files;
}

async function publish(results) {
  for (const [path, text] of Object.entries(await render(results))) writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${RESULTS}, the chart, and the figures in ${PAGES.join(' and ')}.`);
}

module.exports = { describeRun, publish, readResults, render };
