const { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const esbuild = require('esbuild');
const spyswap = require('../../dist/esbuild.cjs');
const { runHost } = require('../hosts/harness');

const NAMES = ['a.spec.ts', 'a.spec.js', 'deep/er/b.spec.ts', "[id]/it's é.spec.ts", 'c.spec.ts'];

const spec = (name) => `
  import { appendFileSync } from 'node:fs';
  import { Spy } from 'spyswap';
  import { greet, claim } from '${'../'.repeat(name.split('/').length - 1) || './'}greeter';
  const name = ${JSON.stringify(name)};
  Spy.mockModule('${'../'.repeat(name.split('/').length - 1) || './'}people', { who: () => name });
  const claims = claim();
  it(name, () => appendFileSync('log', JSON.stringify({ text: greet(), claims, hooks: globalThis.hooks }) + '\\n'));`;

const SPECS = {
  ...Object.fromEntries(NAMES.map((name) => [name, spec(name)])),
  'left-out.spec.ts': 'throw new Error("left out");',
  'people.ts': "export const who = () => 'real'; export const word = () => 'real';",
  'greeter.ts': `import { who, word } from './people'; let claims = 0;
    export const greet = () => word() + ' ' + who(); export const claim = () => ++claims;`,
  'set-up.ts': `import { Spy } from 'spyswap'; Spy.mockModule('./people', { word: () => 'hello' });
    export const mochaHooks = { beforeEach() { globalThis.hooks = 1; }, afterEach() { globalThis.hooks = 0; } };`,
};

const script = (format, options) => `import { build } from 'esbuild'; import spyswap from 'spyswap/esbuild';
  const specs = ['src/**/*.spec.{js,ts}', '!**/left-out.*'];
  await build({ outdir: 'built', bundle: true, platform: 'node', format: '${format}', sourcemap: true,
    plugins: [spyswap({ specs, setUp: 'src/set-up.ts', ...${JSON.stringify(options)} })] });`;

test.each([
  ['cjs', false],
  ['cjs', true],
  ['esm', false],
  ['esm', true],
])('as %s with isolate: %s, shards and workers run each spec once', async (format, isolate) => {
  const mocha = `mocha --require ./out/bundle.${format === 'esm' ? 'mjs' : 'cjs'}`;
  const { output, status, passed, inspected } = await runHost('mocha-esbuild-parallel', {
    specs: SPECS,
    files: { 'build-tests.mjs': script(format, { isolate }) },
    // The output may move, as it does between the jobs of a CI run.
    commands: ['node build-tests.mjs', 'mv built out', `SHARD=1/2 ${mocha} --parallel --jobs 2`, `SHARD=2/2 ${mocha}`],
    inspect: (folder) => readFileSync(join(folder, 'log'), { encoding: 'utf8', flag: 'a+' }),
  });
  expect({ status, passed, output }).toMatchObject({ status: 0, passed: NAMES.length });
  const runs = inspected
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(runs.map(({ text }) => text).sort()).toEqual(NAMES.map((name) => `hello ${name}`).sort());
  expect(runs.every(({ hooks }) => hooks === 1)).toBe(true);
  expect(runs.every(({ claims }) => claims === 1)).toBe(isolate);
});

test('a spec that replaces a module needs no option, and a failure shows its own line', async () => {
  const { output, passed, failed } = await runHost('mocha-esbuild-parallel', {
    specs: {
      'a.spec.ts': `import { Spy } from 'spyswap'; import { n } from './gone';
        Spy.replaceModule('./gone', () => ({ n: 1 })); it('a', () => { if (n !== 1) throw new Error(); });`,
      'b.spec.ts': "it('b', () => {\n  throw new Error('wrong');\n});",
    },
  });
  expect({ passed, failed }).toEqual({ passed: 1, failed: 1 });
  expect(output).toMatch(/src\/b\.spec\.ts:2:9/);
});

describe('the build', () => {
  let root;
  beforeEach(() => {
    mkdirSync(join((root = mkdtempSync(join(tmpdir(), 'spyswap-'))), 'src'));
    writeFileSync(join(root, 'src/a.spec.js'), '');
  });
  afterEach(() => rmSync(root, { recursive: true }));

  const settings = (options, more) => ({
    ...{ absWorkingDir: root, outdir: 'out', bundle: true, platform: 'node', logLevel: 'silent', ...more },
    plugins: [spyswap({ specs: '**/*.spec.*', cache: false, ...options })],
  });
  const listed = (shard) => {
    const module = {};
    new Function('module', 'require', '__dirname', readFileSync(join(root, 'out/specs.cjs'), 'utf8'))(
      module,
      require,
      '',
    );
    return module.exports(shard);
  };

  test('looks for specs anew each time, and never in its own output', async () => {
    const context = await esbuild.context(settings());
    try {
      await context.rebuild();
      writeFileSync(join(root, 'src/b.spec.js'), '');
      await context.rebuild();
      expect(listed()).toEqual(['src/a.spec.js.cjs', 'src/b.spec.js.cjs']);
      rmSync(join(root, 'src/a.spec.js'));
      await context.rebuild();
      expect(listed()).toEqual(['src/b.spec.js.cjs']);
      expect(() => require(join(root, 'out/src/a.spec.js.cjs'))).toThrow('left of src/a.spec.js.');
    } finally {
      await context.dispose();
    }
  });

  test('refuses a shard that is wrong or empty', async () => {
    await esbuild.build(settings({ specs: 'src/a.spec.js' }));
    for (const shard of ['', '0/2', '3/2', '1', '1/2/3'])
      expect(() => listed(shard)).toThrow(`invalid shard '${shard}'`);
    expect(() => listed('2/2')).toThrow('shard 2/2 is empty');
  });

  test.each([
    [{ specs: 'test/*.js' }, {}, 'matches test/*.js'],
    [{ specs: [] }, {}, "invalid option 'specs'"],
    [{ specs: /a/ }, {}, "invalid option 'specs'"],
    [{ specs: undefined, setUp: 'a.js' }, {}, "invalid option 'setUp'"],
    [{ setUp: 'gone.js', isolate: true }, {}, 'there is no file gone.js'],
    [{}, { entryPoints: ['src/a.spec.js'] }, "Remove 'entryPoints'"],
    [{}, { outdir: undefined, outfile: 'a.js' }, "Set 'outdir'"],
    [{}, { bundle: false }, 'bundle: true'],
    [{}, { write: false }, 'write: false'],
    [{}, { platform: 'browser' }, "platform: 'node'"],
  ])('refuses %j with %j, and writes nothing', async (options, more, message) => {
    await expect((async () => esbuild.build(settings(options, more)))()).rejects.toThrow(message);
    expect(readdirSync(root)).toEqual(['src']);
  });
});
