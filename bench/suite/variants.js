// The ways to run the suite. A command is the arguments of one `node` process. All caches are under node_modules.
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { HOSTS, TOOLCHAINS } = require('../../test/hosts/harness/packages');

const JEST = join(ROOT, 'node_modules/jest/bin/jest.js');
const MOCHA = join(HOSTS, 'node_modules/mocha/bin/mocha.js');
const VITEST = join(HOSTS, 'node_modules/vitest/vitest.mjs');
const RSTEST = join(TOOLCHAINS, 'rstest-ava/node_modules/@rstest/core/bin/rstest.js');

const plugin = (privateModules) => `spyswap(${privateModules ? '{ isolate: true }' : ''})`;

/** With the settings of docs/fast-runs.md. */
function esbuildAndMocha({ sourcemap, privateModules }) {
  const script = `import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

process.env.GOGC = 'off';

await build({
  entryPoints: ['all-specs.ts'],
  outfile: 'out/specs.cjs',
  bundle: true,
  platform: 'node',
  external: ['spyswap'],
  sourcemap: ${sourcemap},
  sourcesContent: false,
  plugins: [${plugin(privateModules)}],
});`;
  return {
    dialect: 'spyswap',
    privateModules,
    runner: 'mocha',
    files: { 'build.mjs': script },
    commands: [
      ['build.mjs'],
      [...(sourcemap ? ['--enable-source-maps'] : []), MOCHA, '--reporter=dot', 'out/specs.cjs'],
    ],
  };
}

function jest(dialect, transform) {
  const babel = {
    presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
    plugins: dialect === 'spyswap' ? ['spyswap/babel-plugin'] : [],
  };
  const config = { cacheDirectory: '<rootDir>/node_modules/.cache/jest', clearMocks: dialect === 'jest', transform };
  return {
    dialect,
    runner: 'jest',
    files: { 'babel.config.json': JSON.stringify(babel), 'jest.config.json': JSON.stringify(config) },
    commands: [[JEST, '--no-watchman']],
  };
}

function jestWithSwc(dialect) {
  const swc = ['@swc/jest', { jsc: { target: 'es2022' } }];
  const transformer = dialect === 'spyswap' ? ['spyswap/jest', { transformer: swc }] : swc;
  return { ...jest(dialect, { '\\.ts$': transformer }), toolchains: ['swc'] };
}

/** Its fastest pool. Without isolation the suite fails, also with `rs.resetModules()` in a set-up file. */
function rstest() {
  const config = { globals: true, clearMocks: true, pool: 'vmThreads' };
  return {
    dialect: 'rs',
    runner: 'vitest',
    toolchains: ['rstest-ava'],
    files: { 'rstest.config.mjs': `export default ${JSON.stringify(config)};` },
    commands: [[RSTEST, 'run', '--reporter=dot']],
  };
}

function vitest(dialect, { isolate, privateModules, resetModules }) {
  const setUp = resetModules ? { 'set-up.mjs': 'vi.resetModules();' } : {};
  const usesPlugin = dialect === 'spyswap';
  const config = `${usesPlugin ? "import spyswap from 'spyswap/vite';" : ''}
export default {
  plugins: [${usesPlugin ? plugin(privateModules) : ''}],
  test: { globals: true, isolate: ${isolate}, clearMocks: ${dialect === 'vi'}, setupFiles: ${JSON.stringify(Object.keys(setUp))} },
};`;
  return {
    dialect,
    privateModules,
    runner: 'vitest',
    files: { 'vitest.config.mjs': config, ...setUp },
    commands: [[VITEST, 'run', '--reporter=dot']],
  };
}

const VARIANTS = {
  esbuild: esbuildAndMocha({ sourcemap: true }),
  'esbuild-no-maps': esbuildAndMocha({ sourcemap: false }),
  'esbuild-isolate': esbuildAndMocha({ sourcemap: true, privateModules: true }),
  'jest-mock': jest('jest'),
  'jest-spyswap': jest('spyswap'),
  'jest-swc-mock': jestWithSwc('jest'),
  'jest-swc-spyswap': jestWithSwc('spyswap'),
  'rstest-mock': rstest(),
  'vitest-mock': vitest('vi', { isolate: true }),
  'vitest-mock-reset': vitest('vi', { isolate: false, resetModules: true }),
  'vitest-isolate': vitest('spyswap', { isolate: false, privateModules: true }),
  'vitest-spyswap': vitest('spyswap', { isolate: false }),
  'vitest-no-mocks': vitest('none', { isolate: false }),
};

module.exports = { VARIANTS };
