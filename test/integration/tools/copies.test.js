const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost } = require('../../hosts/harness');

const options = { isolate: true };
const sign = `export function sign(value: number): string {
  if (value > 0) {
    return 'plus';
  }
  if (value < 0) {
    return 'minus';
  }
  throw new Error('no sign');
}
`;
const spec = (value) => `import { sign } from './sign';\nit('${value}', () => void sign(${value}));`;
const specs = { 'sign.ts': sign, 'a.spec.ts': spec(1), 'b.spec.ts': spec(-1) };
const vitest = (provider) => [
  `vitest run --no-isolate --maxWorkers=1 --coverage --coverage.provider=${provider} --coverage.reporter=json`,
];

function hitsByLine(project) {
  const report = JSON.parse(readFileSync(join(project, 'coverage/coverage-final.json'), 'utf8'));
  const { statementMap, s } = Object.values(report).find(({ path }) => path.endsWith('sign.ts'));
  return Object.fromEntries(Object.keys(s).map((id) => [statementMap[id].start.line, s[id]]));
}

it.each([
  ['Istanbul', 'vitest-shared', vitest('istanbul')],
  ['V8', 'vitest-shared', vitest('v8')],
  ['V8', 'mocha-tspc', ['tspc --noCheck', 'c8 --reporter=json mocha "out/**/*.spec.js"']],
])("%s's coverage adds up the copies of a module on %s", async (provider, host, commands) => {
  const { inspected } = await expectPasses(host, { specs, commands, options, passed: 2, inspect: hitsByLine });
  // Without isolation Vitest reports Istanbul's running totals after each file, so the first file counts twice.
  const counts =
    provider === 'V8'
      ? [[2, 1, 1, 0]]
      : [
          [3, 2, 1, 0],
          [3, 1, 2, 0],
        ];
  expect(counts).toContainEqual([2, 3, 6, 8].map((line) => inspected[line]));
});

it.each([
  ['vitest-shared', undefined],
  ['mocha-tspc', ['tspc --noCheck', 'mocha --enable-source-maps "out/**/*.spec.js"']],
])('a stack trace names the line of the source in each copy on %s', async (host, commands) => {
  const failing = { 'sign.ts': sign, 'a.spec.ts': spec('0'), 'b.spec.ts': spec('-0') };
  const { output, failed } = await runHost(host, { specs: failing, commands, options });
  expect(failed).toBe(2);
  expect(output.match(/src\/sign\.ts:\d+/g)).toEqual(['src/sign.ts:8', 'src/sign.ts:8']);
  expect(output).toMatch(/src\/b\.spec\.ts:2/);
});
