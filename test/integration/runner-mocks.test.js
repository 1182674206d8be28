const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed, testOn } = require('../hosts/harness');

const FIXTURE = join(__dirname, 'runner-mocks');
const options = { runnerMocks: true };
const inChromium = { ...hostNamed('mocha-esbuild'), browser: true };

/** The fixture's `__mocks__` folders have another name, or the Jest that runs this file would take them for its own. */
function filesOf(folder, prefix = `${folder}/`) {
  const paths = readdirSync(join(FIXTURE, folder), { recursive: true }).filter((path) => /\.m?js$/.test(path));
  return Object.fromEntries(
    paths.map((path) => [
      (prefix + path).replace('_mocks_', '__mocks__'),
      readFileSync(join(FIXTURE, folder, path), 'utf8'),
    ]),
  );
}

/** The files of one runner, with the code that they test. All of its tests are to pass. */
function suiteFor(dialect, files, changes = (specs) => specs) {
  const specs = changes(filesOf(dialect, ''));
  const passed = Object.values(specs)
    .join('\n')
    .match(/^ *test\(/gm).length;
  return { specs, passed, files: { ...filesOf('app'), ...filesOf('_mocks_'), ...files } };
}

const jestConfig = (config) => ({
  'jest.config.js': `module.exports = ${JSON.stringify({ setupFilesAfterEnv: ['./src/set-up.js'], ...config })};`,
});
const babelConfig = (plugins) =>
  `export default { presets: [['@babel/preset-env', { targets: { node: 'current' } }]], plugins: ${JSON.stringify(plugins)} };`;
const vitestConfig = (plugins) => ({
  'vitest.config.mjs': `import spyswap from 'spyswap/vite';
    export default { plugins: [${plugins}], test: { globals: true, setupFiles: ['./src/set-up.js'] } };`,
});
const asEsModules = (config) => ({
  'package.json': '{ "type": "module" }',
  'jest.config.js': `export default ${JSON.stringify({ setupFilesAfterEnv: ['./src/set-up.js'], ...config })};`,
  'babel.config.js': babelConfig([['spyswap/babel-plugin', options]]),
});

describe("the runner's own mocks are the control", () => {
  test('Jest', () => expectPasses('plain-jest', suiteFor('jest', jestConfig())));
  test('Vitest', () => expectPasses('plain-vitest', suiteFor('vi', vitestConfig(''))));
});

describe('with runnerMocks, the same files pass', () => {
  test('under Jest in CommonJS', () => expectPasses('jest-babel', { ...suiteFor('jest', jestConfig()), options }));

  test("in Jest's ES module mode with Babel", () => expectPasses('jest-esm', suiteFor('jest', asEsModules())));

  test("in Jest's ES module mode with ts-jest", () => {
    const astTransformers = { before: [{ path: 'spyswap/transformer', options }] };
    const transform = { '\\.js$': ['ts-jest', { useESM: true, astTransformers }] };
    const compilerOptions = { allowJs: true, isolatedModules: true, module: 'esnext', target: 'es2022' };
    const files = { ...asEsModules({ transform }), 'tsconfig.json': JSON.stringify({ compilerOptions }) };
    return expectPasses('jest-ts-esm', suiteFor('jest', files));
  });

  test('under Vitest without isolation', () =>
    expectPasses('vitest-shared', suiteFor('vi', vitestConfig('spyswap({ runnerMocks: true })'))));

  test('under Vitest without isolation, with packages that add hooks or import a mock', () => {
    const spec = (name) => `import { render } from '@testing-library/react';
      import { outer } from 'outer';
      import counter from 'counter';
      vi.mock('inner', () => ({ inner: '${name}' }));
      test('renders', () => expect(render(outer).container.textContent).toBe('${name}'));
      test('has its own state', () => expect(counter.next()).toBe(1));
      test('is cleaned up', () => expect(document.body.innerHTML).toBe(''));`;
    const files = {
      'node_modules/counter/index.js': "module.exports = require('./state');",
      'node_modules/counter/state.js': 'let count = 0; exports.next = () => ++count;',
      'node_modules/counter/package.json': '{}',
      'node_modules/inner/index.mjs': "export const inner = 'real';",
      'node_modules/inner/package.json': '{ "main": "index.mjs" }',
      'node_modules/outer/index.mjs': "import { inner } from 'inner'; export const outer = inner;",
      'node_modules/outer/package.json': '{ "main": "index.mjs" }',
      'vitest.config.mjs': `import spyswap from 'spyswap/vite';
        const test = { globals: true, environment: 'jsdom', server: { deps: { inline: ['outer', 'counter'] } } };
        export default { plugins: [spyswap({ runnerMocks: true })], test };`,
    };
    return expectPasses('vitest-shared', {
      specs: { 'a.spec.js': spec('a'), 'b.spec.js': spec('b') },
      files,
      passed: 6,
    });
  });

  test("under Vitest without isolation, though they are Jest's", () => {
    const withJest = (specs) => ({
      ...specs,
      'set-up.js': `import './globals';\n${specs['set-up.js']}`,
      // Under Vitest a file that names neither runner has no implicit mocks.
      'implicit.spec.js': `${specs['implicit.spec.js']}jest.fn();`,
      // Vitest's hooks take no callback.
      ...Object.fromEntries(
        ['own-state-1.spec.js', 'own-state-2.spec.js'].map((name) => [
          name,
          specs[name].replace('(done)', '()').replace('done();', ''),
        ]),
      ),
      'globals.js': "import { ModuleMocker } from 'jest-mock'; globalThis.jest = new ModuleMocker(globalThis);",
    });
    return expectPasses('vitest-shared', suiteFor('jest', vitestConfig('spyswap({ runnerMocks: true })'), withJest));
  });

  test('under Mocha after tspc', () => {
    const plugins = [{ transform: 'spyswap/transformer', ...options }];
    const compilerOptions = {
      allowJs: true,
      noCheck: true,
      module: 'commonjs',
      target: 'es2022',
      rootDir: '.',
      outDir: 'out',
      plugins,
    };
    const files = {
      ...filesOf('bundle'),
      'tsconfig.json': JSON.stringify({
        compilerOptions,
        include: ['src', 'app', '__mocks__', 'bundle/jest-globals.js'],
      }),
    };
    const mocha = 'mocha --file out/bundle/jest-globals.js --file out/src/set-up.js "out/src/*.spec.js"';
    return expectPasses('mocha-tspc', { ...suiteFor('jest', files), commands: ['tspc', mocha] });
  });

  test('under Mocha from webpack', () => {
    const config = `module.exports = {
      mode: 'development',
      target: 'node',
      entry: ['./bundle/jest-globals.js', './src/set-up.js', './src/all-specs.ts'],
      output: { path: __dirname + '/out', filename: 'specs.cjs' },
      externals: { expect: 'commonjs expect', 'jest-mock': 'commonjs jest-mock' },
      plugins: [require('spyswap/webpack')({ runnerMocks: true })],
    };`;
    const suite = suiteFor('jest', { ...filesOf('bundle'), 'webpack.config.js': config });
    return expectPasses('mocha-webpack', {
      ...suite,
      commands: ['webpack -c webpack.config.js', 'mocha out/specs.cjs'],
    });
  });

  describe.each(['jest', 'vi'])('from one esbuild bundle of %s files, under Mocha', (dialect) => {
    const suite = suiteFor(dialect, filesOf('bundle'));

    test.each([
      ['cjs', 'out/specs.cjs'],
      ['esm', 'out/specs.mjs'],
    ])('in Node, as %s', (format, bundle) =>
      expectPasses('mocha-esbuild', {
        ...suite,
        commands: [`node bundle/build.mjs ${dialect} node ${format}`, `mocha ${bundle}`],
      }),
    );

    testOn(inChromium)('in Chromium', () =>
      expectPasses(inChromium, {
        ...suite,
        commands: [`node bundle/build.mjs ${dialect} browser iife`, 'node bundle/in-chromium.mjs'],
      }),
    );
  });
});
