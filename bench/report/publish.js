const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { MAIN_ROWS, SECTIONS } = require('../rows');
const { drawChart } = require('./chart');
const { headline } = require('./headline');
const { RESULTS } = require('./results');
const { markdownTable, tableOf } = require('./table');

const PAGES = ['README.md', 'docs/performance.md', 'bench/README.md'];
const PART = /(<!-- bench: ([\w-]+) -->)[^]*?(<!-- end -->)/g;

const listed = (names) => names.map((name) => `\`${name}\``).join(', ');

function settings(runs) {
  return runs
    .map(({ setting: { machine, versions }, names }, index) => {
      const tools = Object.entries(versions).map((tool) => tool.join(' '));
      const subject = index === 0 ? 'Measured' : `The exceptions are ${listed(names)}, measured`;
      return `${subject} on ${machine}, with\n${tools.join(', ')}.`;
    })
    .join('\n\n');
}

const othersIn = (section) => section.rows.map(({ name }) => name).filter((name) => !MAIN_ROWS.includes(name));

function sectionText(names, rows) {
  const measured = names.flatMap((name) => rows[name] ?? []);
  const missing = names.filter((name) => !(name in rows));
  const paragraphs = [
    measured.length > 0 && tableOf(measured),
    missing.length > 0 && `Not measured: ${listed(missing)}.`,
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

/** Every file that shows the results, as `{ path: text }`. In a page, only the marked parts are written. */
async function render(results) {
  const { format, resolveConfig } = require('prettier');
  const formatted = async (path, text) => format(text, { ...(await resolveConfig(join(ROOT, path))), filepath: path });
  const { rows, runs, size } = results;
  const parts = {
    ...Object.fromEntries(SECTIONS.map((section) => [section.name, sectionText(othersIn(section), rows)])),
    main: sectionText(MAIN_ROWS, rows),
    ...Object.fromEntries(Object.entries(size).map(([name, [head, ...body]]) => [name, markdownTable(head, body)])),
    headline: headline(rows),
    setting: settings(runs),
  };
  const files = { [RESULTS]: await formatted(RESULTS, JSON.stringify(results)), 'docs/suite.svg': drawChart(rows) };
  const fill = (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`;
  for (const page of PAGES) {
    files[page] = await formatted(page, readFileSync(join(ROOT, page), 'utf8').replace(PART, fill));
  }
  return files;
}

async function publish(results) {
  for (const [path, text] of Object.entries(await render(results))) writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${RESULTS}, the chart, and the figures in ${PAGES.join(', ')}.`);
}

module.exports = { publish, render };
