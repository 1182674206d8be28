const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost, testOn } = require('../harness');
const { EVERYWHERE, PACKAGES, WITH_REQUIRE, WITH_SET_UP, spec, testsIn } = require('./private-specs');

const files = { ...PACKAGES, 'package.json': '{ "type": "module" }', '.mocharc.json': '{}' };
const mocha = (flags = '') => `node --import spyswap/register "$(command -v mocha)" ${flags} "src/*.spec.*"`;
const ALL = { ...EVERYWHERE, ...WITH_REQUIRE };
const allBut = (names) => Object.fromEntries(Object.entries(ALL).filter(([name]) => !names.test(name)));

const passes = (host, specs, options) => expectPasses(host, { specs, files, passed: testsIn(specs), ...options });

// node-versions.test.js runs the specs of both loaders with Mocha, on each version of Node.
describe.each([
  ['this Node', []],
  ['Node 24', ['node24']],
])('on %s', (_, toolchains) => {
  test("a set-up file's replacement reaches every file", () =>
    passes('mocha-register', WITH_SET_UP, { commands: [mocha('--require ./src/set-up.js')], toolchains }));
});

// There a package has its CommonJS build, and `import.meta` has no `resolve`.
test('beside tsx, Mocha has them in the CommonJS that tsx makes', () =>
  passes('mocha-register', allBut(/^(?:package|shared)\.spec/), {
    commands: [mocha().replace('node', 'node --import tsx')],
  }));

// tsx gives `require()` a copy of its own of an ES module.
test.each([
  ['this Node', [], '--import spyswap/register --import tsx'],
  ['Node 24', ['node24'], '--import tsx --import spyswap/register'],
])('beside tsx on %s, Jasmine has them as ES modules', (_, toolchains, flags) =>
  passes('jasmine-esbuild-esm', allBut(/^es-copy/), {
    commands: [`node ${flags} "$(command -v jasmine)" "src/*.spec.*"`],
    toolchains,
  }),
);

test('node --test has them in one process', () =>
  passes('node-test-node24', allBut(/\.spec\.cjs/), {
    commands: ['node --import spyswap/register --test --test-isolation=none "src/*.spec.js"'],
  }));

describe('under Bun', () => {
  test('both kinds of module are private', () => passes('bun', ALL));

  test("a set-up file's replacement reaches every file", () =>
    passes('bun', WITH_SET_UP, { commands: ['bun test --preload ./src/set-up.js'] }));
});

describe('in a browser', () => {
  for (const host of ['vitest-browser', 'web-test-runner']) {
    testOn(host)(`${host} replaces modules`, () => passes(host, EVERYWHERE));
  }

  testOn('vitest-browser')('Vitest without its own isolation refuses', async () => {
    const specs = {
      'same.js': EVERYWHERE['same.js'],
      'a.spec.js': spec("Spy.replaceModule('gone'); it('runs', () => {});"),
    };
    const { status, output } = await runHost('vitest-browser', { specs, commands: ['vitest run --no-isolate'] });
    expect(output).toContain("cannot have private modules in Vitest's browser mode with Vitest's isolate: false");
    expect(status).not.toBe(0);
  });

  testOn('vitest-browser')("in Vitest a set-up file's replacement reaches every file", () => {
    const config = readFileSync(join(__dirname, '../declarations/vitest-browser/vitest.config.mjs'), 'utf8');
    const withSetUp = config.replace('globals: true,', "globals: true, setupFiles: ['src/set-up.js'],");
    return passes('vitest-browser', WITH_SET_UP, { files: { ...files, 'vitest.config.mjs': withSetUp } });
  });
});

describe('the coverage of copies adds up', () => {
  const calling = (name) =>
    spec(`import { ${name} } from './subject.js';
      Spy.replaceModule('./dep.js', () => ({ dep: () => 1 }));
      it('calls', () => same(${name}(), 1));`);
  const body = (name) => `export function ${name}() {\n  const url = import.meta.url;\n  return url && dep();\n}\n`;
  const specs = {
    'same.js': EVERYWHERE['same.js'],
    'subject.js': `import { dep } from './dep.js';\n${['first', 'second', 'never'].map(body).join('')}`,
    'a.spec.js': calling('first'),
    'b.spec.js': calling('second'),
  };
  const linesNotRun = (folder) => {
    const records = readFileSync(join(folder, 'coverage/lcov.info'), 'utf8').split('end_of_record');
    const ofSubject = records.filter((record) => record.includes('subject.js'));
    return ofSubject.map((record) => [...record.matchAll(/^DA:(\d+),0/gm)].map(([, line]) => Number(line)));
  };

  test.each([
    ['c8', 'mocha-register', `c8 --reporter=lcovonly ${mocha()}`],
    ['Bun', 'bun', 'bun test --coverage --coverage-reporter=lcov'],
  ])('in %s', async (_, host, command) => {
    const { inspected } = await passes(host, specs, { commands: [command], inspect: linesNotRun });
    expect(inspected).toHaveLength(1);
    expect(inspected[0]).toEqual(expect.arrayContaining([11]));
    expect(inspected[0].filter((line) => line < 10)).toEqual([]);
  });
});

describe.each([
  ['Node', 'mocha-register', (file) => [mocha().replace('*.spec.*', file)]],
  ['Bun', 'bun', (file) => [`bun test ${file}`]],
])('%s refuses', (_, host, commandsFor) => {
  const specs = {
    'same.js': EVERYWHERE['same.js'],
    'dep.js': 'export const dep = 1;',
    'helper.js': "import { Spy } from 'spyswap'; Spy.replaceModule('./dep.js', () => ({}));",
    'shared.spec.js': "import './helper.js'; it('runs', () => {});",
    'user.js': "import { dep } from './dep.js'; export const value = dep;",
    'late.spec.js': spec(`import { value } from './user.js';
      Spy.replaceModule('./dep.js', () => ({ dep: value }));
      it('runs', () => value);`),
  };

  test.each([
    ['a helper of a file that shares its modules', 'shared.spec.js', /shared\.spec\.js[^]*isolate[^]*helper\.js:1/],
    ['a module that has run', 'late.spec.js', /loaded by src\/user\.js[^]*late\.spec\.js:4/],
  ])('%s', async (_, file, message) => {
    const { status, output } = await runHost(host, { specs, files, commands: commandsFor(file) });
    expect(output).toMatch(message);
    expect(status).not.toBe(0);
  });
});
