const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost, testOn } = require('../harness');
const { examplesIn } = require('../harness/code-blocks');
const specs = require('./app');
const { read, workspace } = require('./workspace');

const { sharedSpecs, privateSpecs, providerSpecs, viModuleSpecs, viPackageSpecs, zoneSpecs, fakeAsyncSpecs } = specs;
const { setUpSpecs, templateSpecs } = specs;
const examples = examplesIn(readFileSync(join(__dirname, '../../../docs/angular.md'), 'utf8'));
const ZONE = { polyfills: ['zone.js'] };
const PROVIDERS = { providersFile: 'src/providers.ts' };
const SET_UP = { setupFiles: ['src/set-up.ts'] };
const LINE = '"builder": "spyswap:unit-test"';

/** The lines of each file that no test has run, from an lcov report. */
function uncoveredLines(folder) {
  const records = readFileSync(join(folder, 'coverage/shop/lcov.info'), 'utf8').split('SF:').slice(1);
  const linesOf = (record) => Array.from(record.matchAll(/^DA:(\d+),0$/gm), ([, line]) => Number(line));
  return Object.fromEntries(
    records.map((record) => [record.split('\n')[0].replace(/.*src[\\/]/, ''), linesOf(record)]),
  );
}

test('Angular 22, Vitest: vi.mock, providersFile and coverage, with Zone.js', async () => {
  const { inspected, output } = await expectPasses('angular-vitest', {
    ...workspace('angular-vitest', {
      specs: [sharedSpecs, privateSpecs, templateSpecs, zoneSpecs, providerSpecs, viModuleSpecs, viPackageSpecs],
      build: ZONE,
      test: { ...PROVIDERS, coverage: true, coverageReporters: ['lcovonly'] },
      options: { runnerMocks: true },
    }),
    inspect: uncoveredLines,
  });
  expect(inspected).toMatchObject({ 'format.ts': [3], 'prices.ts': [], 'tag.ts': [], 'tag.html': [] });
  expect(Object.keys(inspected).filter((file) => /spyswap|\.spec\./.test(file.replace(/.*\//, '')))).toEqual([]);
  expect(output).not.toMatch(/WARNING|NG0912|spyswap:/);
});

test("Angular 21, Vitest: JIT, and another file's replaceModule leaves vi.mock of a package working", () =>
  expectPasses(
    'angular21-vitest',
    workspace('angular21-vitest', {
      specs: [sharedSpecs, privateSpecs, providerSpecs, viPackageSpecs, examples],
      build: { aot: false },
      test: PROVIDERS,
    }),
  ));

test('Angular 22, Vitest: specs that share their modules, and a vi.mock that needs runnerMocks', async () => {
  const missing = `import { vi } from 'vitest';
import { money } from 'format';

vi.mock('format', () => ({ money: () => 'free' }));

it('gets the real module', () => expect(money(100)).toBe('1 EUR'));`;
  const tsconfig = read('angular-vitest', 'tsconfig.json').replace(
    '"strict"',
    '"paths": { "format": ["./src/format.ts"] }, $&',
  );
  const { output } = await expectPasses(
    'angular-vitest',
    workspace('angular-vitest', {
      specs: [sharedSpecs, templateSpecs, setUpSpecs, viPackageSpecs, { 'alias.spec.ts': missing }],
      test: SET_UP,
      files: { 'tsconfig.json': tsconfig },
    }),
  );
  expect(output.match(/spyswap: .*?\. .*?package\.json|spyswap: .*/g)).toEqual([
    expect.stringMatching(/cannot reach 'format' from src\/alias\.spec\.ts.*"runnerMocks": true/),
  ]);
});

test("Angular 22, Vitest: a set-up file's mock, without code splitting", () =>
  expectPasses(
    'angular-vitest',
    workspace('angular-vitest', { specs: [setUpSpecs], test: { ...SET_UP, splitting: false } }),
  ));

testOn('angular21-karma')('Angular 21, Karma: isolate and coverage, with Zone.js', async () => {
  const coverage = "coverageReporter: { type: 'lcovonly', dir: `${__dirname}/coverage`, subdir: 'shop' }";
  const config = read('angular-karma', 'karma.conf.js').replace(
    'plugins: [',
    `${coverage}, plugins: [require('karma-coverage'), `,
  );
  const { inspected, output } = await expectPasses('angular21-karma', {
    ...workspace('angular21-karma', {
      specs: [sharedSpecs, privateSpecs, templateSpecs, zoneSpecs, fakeAsyncSpecs],
      build: ZONE,
      test: { coverage: true },
      options: { isolate: true },
      files: { 'karma.conf.js': config },
    }),
    inspect: uncoveredLines,
  });
  expect(inspected).toMatchObject({ 'format.ts': [3], 'prices.ts': [], 'tag.ts': [], 'tag.html': [] });
  expect(output).not.toMatch(/WARN|NG0912/);
});

describe('names the line to add', () => {
  async function run(settings) {
    const mocking = { 'import.spec.ts': sharedSpecs['import.spec.ts'] };
    return runHost('angular-vitest', { ...workspace('angular-vitest', { specs: [mocking], ...settings }), env: {} });
  }

  test("for a spec that Angular's own builder has compiled", async () => {
    const { status, output } = await run({ builder: '@angular/build:unit-test' });
    expect(status).not.toBe(0);
    expect(output).toContain('was called in a file that was not compiled by spyswap');
    expect(output).toContain(LINE);
  });

  test('for code under test that the options leave out', async () => {
    const { status, output } = await run({ options: { include: '**/*.spec.ts' } });
    expect(status).not.toBe(0);
    expect(output).toContain('none of the code under test, so no mock can reach it. The plugin must run on the source');
    expect(output).toContain(LINE);
  });
});
