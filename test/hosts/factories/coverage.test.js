const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { HOSTS } = require('../harness/packages');
const { BUNDLERS, runBuilds } = require('./run-builds');

const spec = (argument) => `import { sign } from './sign';\nit('runs', () => { sign(${argument}); });`;

// Each test file covers a branch of its own copy.
const SPECS = {
  'a.spec.ts': spec(1),
  'b.spec.ts': spec(-1),
  'words.ts': `export const UP = 'up';\nexport function down(): string {\n  return 'down';\n}\n`,
  'sign.ts': `import { UP, down } from './words';

export function sign(value: number): string {
  if (value > 0) {
    return UP;
  }
  if (value < 0) {
    return down();
  }
  return 'never';
}

export function neverCalled(): void {
  console.log('never');
}
`,
};

const UNDER_C8 = {
  entries: ['src/all-specs.ts'],
  options: { isolate: true },
  run: [
    ...[join(HOSTS, 'node_modules/c8/bin/c8.js'), '--reporter=json'],
    ...[process.execPath, join(HOSTS, 'node_modules/mocha/bin/mocha.js'), 'OUT/all-specs.cjs'],
  ],
};

function linesNotRun(folder) {
  const report = JSON.parse(readFileSync(join(folder, 'coverage/coverage-final.json'), 'utf8'));
  const files = Object.values(report).filter(({ path }) => /src.(?:sign|words)\.ts$/.test(path));
  const missed = ({ s, statementMap }) => Object.keys(s).flatMap((id) => (s[id] ? [] : statementMap[id].start.line));
  return Object.fromEntries(files.map((file) => [basename(file.path), missed(file)]));
}

test.each(BUNDLERS)("V8's coverage adds up the copies of a module from %s", async (bundler) => {
  const { inspected, isolated } = await runBuilds(
    bundler,
    { isolated: UNDER_C8 },
    { specs: SPECS, inspect: linesNotRun },
  );
  expect(isolated).toEqual({ status: 0, printed: expect.stringContaining('2 passing') });
  expect(inspected['words.ts']).toEqual([]);
  // Tools differ on the lines that only open or close a block.
  expect(inspected['sign.ts'].filter((line) => ![9, 11, 13, 15].includes(line))).toEqual([10, 14]);
});
