const { expectPasses, hostNamed, runHost } = require('../harness');
const { makeModulePackage } = require('../harness/module-type');
const { changedConfig } = require('./configs');

const specs = {
  'dep.js': "export const dep = () => 'real';",
  'subject.js': "import { dep } from './dep.js'; export const loaded = dep();",
  ...Object.fromEntries(
    ['a', 'b'].map((name) => [
      `${name}.spec.js`,
      `import { Spy } from 'spyswap';
      import { loaded } from './subject.js';
      import { equal } from 'node:assert';
      Spy.mockModule('./dep.js', { dep: () => 'mocked' });
      it('${name}', () => equal(loaded, 'mocked'));`,
    ]),
  ),
};

const TWO_ENTRIES = "input: ['src/a.spec.js', 'src/b.spec.js']";
const rollup = (settings, options = '') => ({
  specs,
  files: {
    'rollup.config.mjs': `import spyswap from 'spyswap/rollup';
      export default { ${settings}, external: ['spyswap', 'node:assert'], plugins: [spyswap(${options})] };`,
  },
  commands: ['rollup -c', 'mocha "out/*.spec.*"'],
});

describe('a mock answers while the subject loads', () => {
  test('Rollup, with an entry for each test file', () =>
    expectPasses('mocha-rollup', {
      ...rollup(`${TWO_ENTRIES}, output: { dir: 'out', entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' }`),
      passed: 2,
    }));

  test('Rollup, as one ES module', () =>
    expectPasses('mocha-rollup', {
      ...rollup("input: 'src/a.spec.js', output: { file: 'out/a.spec.mjs' }"),
      passed: 1,
    }));

  test('webpack, in a package of ES modules, minified and with its modules concatenated', () =>
    expectPasses(
      { ...hostNamed('mocha-webpack'), prepare: makeModulePackage },
      {
        specs,
        files: changedConfig(
          'mocha-webpack',
          'webpack.config.mjs',
          ["'development'", "'production'"],
          ["'./src/all-specs.ts'", "['./src/a.spec.js', './src/b.spec.js']"],
        ),
        passed: 2,
      },
    ));

  test('Rolldown, as ES modules with an entry for each test file', () =>
    expectPasses('mocha-rolldown', {
      specs,
      files: {
        'rolldown.config.mjs': `import spyswap from 'spyswap/rolldown';
          const output = { dir: 'out', entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' };
          export default { ${TWO_ENTRIES}, output, external: /^[^./]+$/, plugins: [spyswap()] };`,
      },
      commands: ['rolldown -c', 'mocha "out/*.spec.*"'],
      passed: 2,
    }));

  test("Vite's build, of TypeScript", () =>
    expectPasses('mocha-rolldown', {
      specs: {
        ...specs,
        'dep.js': "export * from './typed.ts';",
        'typed.ts': "export const dep = (): string => 'real';",
      },
      files: {
        'vite.config.mjs': `import spyswap from 'spyswap/vite';
          export default { plugins: [spyswap()], build: { ssr: 'src/a.spec.js', outDir: 'out' } };`,
      },
      commands: ['vite build --mode test', 'mocha "out/*.spec.*"'],
      passed: 1,
    }));

  test('esbuild, file by file with no bundle', () =>
    expectPasses('mocha-esbuild', {
      specs,
      files: {
        'build-tests.mjs': `import { build } from 'esbuild';
          import spyswap from 'spyswap/esbuild';
          await build({ entryPoints: ['src/*.js'], outdir: 'out', format: 'cjs', platform: 'node', plugins: [spyswap()] });`,
      },
      commands: ['node build-tests.mjs', 'mocha "out/*.spec.js"'],
      passed: 2,
    }));
});

describe('Rollup says so where it cannot', () => {
  test('with inlined imports that were to wait', async () => {
    const settings = "input: 'src/a.spec.js', output: { file: 'out/a.spec.mjs', inlineDynamicImports: true }";
    const { status, output } = await runHost('mocha-rollup', rollup(settings, "{ hoist: 'await' }"));
    expect(status).not.toBe(0);
    expect(output).toContain("hoist: 'await' cannot work with inlineDynamicImports");
  });

  test('with CommonJS chunks that test files share', async () => {
    const { output } = await runHost('mocha-rollup', rollup(`${TWO_ENTRIES}, output: { dir: 'out', format: 'cjs' }`));
    expect(output).toContain('spyswap: the output is split');
  });
});

describe('a subject with a top-level await', () => {
  const awaiting = {
    'a.spec.js': specs['a.spec.js'],
    'dep.js': specs['dep.js'],
    'subject.js': `${specs['subject.js']} await 0;`,
  };
  const AWAIT = ['spyswap()', "spyswap({ hoist: 'await' })"];
  const AS_MODULE = ['specs.cjs', 'specs.mjs'];
  const runs = (build) => ({ specs: awaiting, commands: [build, 'mocha out/specs.mjs'], passed: 1 });

  test('webpack says what to set', async () => {
    const { output } = await runHost('mocha-webpack', { specs: awaiting });
    expect(output).toContain("'./subject.js' loads asynchronously, so it cannot be required after the mocks");
  });

  test("webpack runs it with hoist: 'await'", () => {
    const moduleOutput = ['output: {', 'experiments: { outputModule: true }, output: { library: { type: "module" },'];
    const files = changedConfig('mocha-webpack', 'webpack.config.mjs', AWAIT, AS_MODULE, moduleOutput);
    return expectPasses('mocha-webpack', { ...runs('webpack'), files });
  });

  test("Rolldown runs it with hoist: 'await'", () => {
    const files = changedConfig('mocha-rolldown', 'rolldown.config.mjs', AWAIT, AS_MODULE, ["'cjs'", "'es'"]);
    return expectPasses('mocha-rolldown', { ...runs('rolldown -c'), files });
  });
});
