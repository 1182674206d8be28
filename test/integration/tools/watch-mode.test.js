const { join } = require('node:path');
const { runHost } = require('../../hosts/harness');
const { writeFiles } = require('../../hosts/harness/project');

const rates = (unit, rate) => `
  export const UNIT: string = '${unit}';
  export const FEE: number = 100;
  export const taxRate = (): number => ${rate};`;

const SPECS = {
  'rates.ts': rates('EUR', 1),
  'price.ts': `
    import { FEE, UNIT, taxRate } from './rates';
    export const price = (net: number) => net * (1 + taxRate()) + FEE + ' ' + UNIT;`,
  'price.spec.ts': `
    import { Spy } from 'spyswap';
    import { price } from './price';
    const { taxRate } = Spy.mockModule('./rates', 'taxRate');
    Spy.mockModule('./rates', { FEE: 3 });
    const seen: string[] = [];
    it('uses the mock', () => {
      taxRate.returns(0);
      seen.push(price(10));
    });
    it('starts afresh, and uses the original', () => {
      taxRate.wasNotCalled();
      taxRate.transparent();
      console.log('SEEN ' + [...seen, price(10)].join(', '));
    });`,
};

const BEFORE = 'SEEN 13 EUR, 23 EUR';
const AFTER = 'SEEN 13 CHF, 33 CHF';

// Mocha would read a file that the compiler has half written, and then hang. So each finished build is moved into place.
const PUBLISH = `const fs = require('node:fs');
  process.stdin.on('data', (text) => {
    for (const name of /Watching for file changes/.test(text) ? fs.readdirSync('next') : []) {
      fs.copyFileSync('next/' + name, 'draft');
      fs.renameSync('draft', 'out/' + name);
    }
    process.stdout.write(text);
  });`;
const MOCHA = [
  'tspc',
  'tspc --watch --preserveWatchOutput --outDir next | node publish.js & mocha --watch --watch-files out "out/**/*.spec.js"',
];

it.each(
  [
    ['jest-babel', ['jest --watchAll --runInBand --no-watchman'], /Ran all test suites/],
    ['jest-ts', ['jest --watchAll --runInBand --no-watchman'], /Ran all test suites/],
    ['vitest', ['vitest --watch'], /(Waiting|Watching) for file changes/],
    // Mocha stays in one process, with a new root suite for each run.
    ['mocha-tspc', MOCHA, /waiting for changes/],
    ['mocha-tspc', MOCHA, /waiting for changes/, { isolate: true }],
    ['vitest-shared', ['vitest --watch --no-isolate'], /(Waiting|Watching) for file changes/, { isolate: true }],
  ].map(([host, commands, endOfRun, options]) => [host, options ?? {}, commands, endOfRun]),
)(
  'watch mode on %s with the options %j picks up an edit to a mocked module, and still mocks it',
  async (host, options, commands, endOfRun) => {
    const watchers = host === 'mocha-tspc' ? [endOfRun, /Watching for file changes/] : [endOfRun];
    // Counted, since the two output streams arrive in no fixed order.
    const runsIn = (output) => output.match(new RegExp(endOfRun, 'g'))?.length ?? 0;
    let runsBeforeEdit;
    const until = (output, project) => {
      if (/\d+ (failed|failing)/.test(output)) return true;
      if (runsBeforeEdit) return /SEEN .*CHF/.test(output) && runsIn(output) > runsBeforeEdit;
      if (![/SEEN /, ...watchers].every((sign) => sign.test(output))) return false;
      writeFiles(join(project, 'src'), { 'rates.ts': rates('CHF', 2) });
      runsBeforeEdit = runsIn(output);
      return false;
    };
    const { output, failed } = await runHost(host, {
      specs: SPECS,
      files: { 'publish.js': PUBLISH },
      commands,
      options: options.isolate && options,
      until,
      env: { CI: undefined },
    });
    expect(output).toContain(BEFORE);
    expect(output).toContain(AFTER);
    expect(failed).toBe(0);
    expect(output).not.toContain('still running after');
  },
);
