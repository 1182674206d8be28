// How compile time and memory grow with a file, and the heap with a run. `npm run bench:size -- <pattern>` picks rows.
const { execFileSync } = require('node:child_process');
const { markdownTable } = require('./report/table');
const { ROUTES } = require('./size/compile-once');
const { measureLongRun } = require('./size/long-run');
const { SOURCES } = require('./size/sources');

function compileOnce(...args) {
  const command = ['--expose-gc', `${__dirname}/size/compile-once.js`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function compileRow([kind, route]) {
  console.error(`size: ${kind}, ${route}`);
  const { sizes } = SOURCES[kind];
  const ours = sizes.map((size) => compileOnce(route, kind, size));
  const plain = sizes.map((size) => compileOnce(route, kind, size, 'plain'));
  const both = (results, unit) => results.map((result) => Math.round(result[unit])).join(' → ');
  const growth = `${(ours[1].ms / ours[0].ms).toFixed(1)}×`;
  return [
    kind,
    route,
    sizes.join(' → '),
    both(ours, 'ms'),
    growth,
    both(ours, 'mb'),
    both(plain, 'ms'),
    both(plain, 'mb'),
  ];
}

function longRunTable() {
  const [ours, plain] = [measureLongRun({ mocks: true }), measureLongRun({ mocks: false })];
  const cells = (heaps) => Object.values(heaps).map((mb) => mb.toFixed(2));
  return [
    ['After test', ...Object.keys(ours)],
    ['With mocks', ...cells(ours)],
    ['Empty tests, without spyswap', ...cells(plain)],
  ];
}

/** Measures and prints the rows that `wanted` matches. Gives each table as rows of cells, the head first. */
function measureSizes(wanted = /(?:)/) {
  const all = Object.keys(SOURCES).flatMap((kind) => Object.keys(ROUTES).map((route) => [kind, route]));
  const picked = all.filter((row) => wanted.test(row.join(' ')));
  const tables = {};
  if (picked.length > 0) {
    const head = ['File', 'Route', 'Sizes', 'ms', 'Growth', 'MB', 'ms without spyswap', 'MB without'];
    tables['large-files'] = [head, ...picked.map(compileRow)];
  }
  if (wanted.test('heap')) tables['long-run'] = longRunTable();
  for (const [head, ...body] of Object.values(tables)) console.log(`\n${markdownTable(head, body)}\n`);
  return tables;
}

module.exports = { measureSizes };

if (require.main === module) measureSizes(new RegExp(process.argv[2] ?? '', 'i'));
