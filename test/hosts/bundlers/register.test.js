const { expectPasses, runHost } = require('../harness');

const BODY = `
  Spy.mockModule('./dep.EXT', { dep: () => 'mocked' });
  it('.EXT is mocked from the start', () => {
    if (subject.loaded !== 'mocked' || subject.run() !== 'mocked') throw new Error('not mocked');
  });`;

/** A test, its subject and a dependency, in files with this extension. */
function specsIn(extension, { commonJs = extension === 'cjs', runner } = {}) {
  const load = (names, source) =>
    commonJs ? `const ${names} = require('${source}');` : `import ${names} from '${source}';`;
  const exporting = (names) => (commonJs ? `module.exports = ${names};` : `export ${names};`);
  const type = extension.endsWith('ts') ? ': string' : '';
  const files = {
    'dep.EXT': `const dep = ()${type} => 'real'; ${exporting('{ dep }')}`,
    'subject.EXT': `${load('{ dep }', './dep.EXT')} const loaded${type} = dep(), run = () => dep(); ${exporting('{ loaded, run }')}`,
    'a.spec.EXT': [
      load('{ Spy }', 'spyswap'),
      runner ? load('{ it }', runner) : '',
      load(commonJs ? 'subject' : '* as subject', './subject.EXT'),
      BODY,
    ].join('\n'),
  };
  const entries = Object.entries(files).map(([name, code]) => [`${extension}/${name}`, code]);
  return Object.fromEntries(entries.map((entry) => entry.map((text) => text.replaceAll('EXT', extension))));
}

const MODULE_PACKAGE = { 'package.json': '{ "type": "module" }' };
const ALONE = { ...MODULE_PACKAGE, '.mocharc.json': '{}' };
const TSX_LAST = { '.mocharc.json': '{ "node-option": ["import=spyswap/register", "import=tsx"] }' };
const plainJavaScript = (options) => ({
  ...specsIn('cjs', options),
  ...specsIn('mjs', options),
  ...specsIn('js', options),
});

describe.each([
  ['this Node', []],
  ['Node 22', ['node22']],
  ['Node 24', ['node24']],
])('on %s', (_, toolchains) => {
  test('alone, it serves Mocha and Jasmine, for ES modules and CommonJS', async () => {
    const commands = [
      'node --import spyswap/register "$(command -v jasmine)" "src/**/*.spec.*"',
      'mocha --node-option import=spyswap/register "src/**/*.spec.*"',
    ];
    const { output } = await expectPasses('mocha-register', {
      specs: plainJavaScript(),
      files: ALONE,
      commands,
      toolchains,
      passed: 3,
    });
    expect(output).toContain('3 specs, 0 failures');
  });

  test('listed before tsx, it serves both kinds of TypeScript', () => {
    const specs = { ...specsIn('ts'), ...specsIn('mts'), ...specsIn('cts'), ...specsIn('cjs') };
    return expectPasses('mocha-register', { specs, files: TSX_LAST, toolchains, passed: 4 });
  });
});

test("it serves node --test with Node's own type stripping, through --require too", () => {
  const runner = 'node:test';
  return expectPasses('node-test-node24', {
    specs: {
      ...specsIn('ts', { runner }),
      ...specsIn('cts', { runner, commonJs: true }),
      ...plainJavaScript({ runner }),
    },
    files: MODULE_PACKAGE,
    commands: ['--import', '--require'].map((flag) => `node ${flag} spyswap/register --test "src/**/*.spec.*"`),
    passed: 10,
  });
});

test('where tsx makes CommonJS of ES modules, import() reaches the mocks, and can still load a module that awaits', () =>
  expectPasses('mocha-register-esm', {
    specs: {
      'dep.ts': "export const dep = () => 'real';",
      'lazy.ts': "import { dep } from './dep'; export default () => dep();",
      'awaits.ts': 'export const value = await Promise.resolve(1);',
      'a.spec.ts': `import { equal, rejects } from 'node:assert';
        import { Spy } from 'spyswap';
        Spy.mockModule(import('./dep'), { dep: () => 'mocked' });
        it('is mocked', async () => equal((await import('./lazy')).default(), 'mocked'));
        it('awaits', async () => equal((await import('./awaits')).value, 1));
        it('is missing', () => rejects(import('./missing'), { code: 'ERR_MODULE_NOT_FOUND' }));`,
    },
    passed: 3,
  }));

test('it rewrites what a later hook has read by itself, as that of Playwright does', () =>
  expectPasses('node-test-node24', {
    specs: specsIn('mjs', { runner: 'node:test' }),
    files: {
      'later.mjs': `import { readFileSync } from 'node:fs';
        import { registerHooks } from 'node:module';
        const read = (url) => ({ format: 'module', source: readFileSync(new URL(url)), shortCircuit: true });
        registerHooks({ load: (url, context, next) => (url.includes('/src/') ? read(url) : next(url, context)) });`,
    },
    commands: ['node --import spyswap/register --import ./later.mjs --test "src/**/*.spec.*"'],
    passed: 1,
  }));

test('it takes its options from package.json', async () => {
  const specs = { ...specsIn('cjs'), 'spies.cjs': "module.exports = require('spyswap');" };
  specs['cjs/a.spec.cjs'] = specs['cjs/a.spec.cjs'].replace("'spyswap'", "'../spies.cjs'");
  const withOptions = (spyswap) => ({ specs, files: { 'package.json': JSON.stringify({ spyswap }) } });
  await expectPasses('mocha-register', { ...withOptions({ importSources: ['../spies.cjs'] }), passed: 1 });
  const { status, output } = await runHost('mocha-register', withOptions({ exclued: 'lib' }));
  expect(status).not.toBe(0);
  expect(output).toContain("unknown option 'exclued' for spyswap/register");
});
