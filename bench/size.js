// How compile time and memory grow with a file, and the heap with a run. `npm run bench:size -- <pattern>` picks rows.
const { execFileSync } = require('node:child_process');
const { ROUTES } = require('./size/compile-once');
const { measureLongRun } = require('./size/long-run');
const { SOURCES } = require('./size/sources');

const wanted = new RegExp(process.argv[2] ?? '', 'i');

function compileOnce(...args) {
  const command = ['--expose-gc', `${__dirname}/size/compile-once.js`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

function printCompiles() {
  const rows = Object.keys(SOURCES).flatMap((kind) => Object.keys(ROUTES).map((route) => [kind, route]));
  const picked = rows.filter((row) => wanted.test(row.join(' ')));
  if (picked.length === 0) return;
  console.log(
    'CPU time and growth of peak memory for one compile. Ten times the size should cost ten times at most.\n',
  );
  printRow('File', 'Route', 'Sizes', 'ms', 'Growth', 'MB', 'ms without spyswap', 'MB without');
  printRow(...Array(8).fill('---'));
  for (const [kind, route] of picked) {
    const { sizes } = SOURCES[kind];
    const ours = sizes.map((size) => compileOnce(route, kind, size));
    const plain = sizes.map((size) => compileOnce(route, kind, size, 'plain'));
    const both = (results, unit) => results.map((result) => Math.round(result[unit])).join(' → ');
    const growth = `${(ours[1].ms / ours[0].ms).toFixed(1)}×`;
    printRow(
      kind,
      route,
      sizes.join(' → '),
      both(ours, 'ms'),
      growth,
      both(ours, 'mb'),
      both(plain, 'ms'),
      both(plain, 'mb'),
    );
  }
}

function printLongRun() {
  console.log('\nThe heap in MB, after a collection, during one Mocha run in which each test mocks a module.\n');
  const [ours, plain] = [measureLongRun({ mocks: true }), measureLongRun({ mocks: false })];
  printRow('After test', ...Object.keys(ours));
  printRow(...Array(Object.keys(ours).length + 1).fill('---'));
  printRow('With mocks', ...Object.values(ours).map((mb) => mb.toFixed(2)));
  printRow('Empty tests, without spyswap', ...Object.values(plain).map((mb) => mb.toFixed(2)));
}

printCompiles();
if (wanted.test('heap')) printLongRun();
