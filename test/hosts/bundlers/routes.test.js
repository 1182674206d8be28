const { runHost, testOn } = require('../harness');
const { changedConfig } = require('./configs');
const { FAILS_AT, specsFor } = require('./route-specs');

/** Another plugin, for any bundler. It makes a virtual module, and loads ids with a query where the host does not. */
const OTHER_PLUGIN = `
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createUnplugin } from 'unplugin';

export default createUnplugin((_, { framework }) => ({
  name: 'other',
  resolveId(id) {
    if (id === 'virtual-subject') return framework === 'esbuild' ? id : '\\0' + id;
    if (framework === 'rollup' && id.endsWith('?copy=1')) return resolve('src/query', id);
  },
  loadInclude: (id) => id.endsWith('virtual-subject') || (/^roll/.test(framework) && id.endsWith('?copy=1')),
  load: (id) =>
    id.endsWith('virtual-subject')
      ? 'import { dep } from ' + JSON.stringify(resolve('src/virtual/dep.ts')) + '; export const run = () => dep();'
      : readFileSync(id.replace(/\\?.*/, ''), 'utf8'),
}));`;

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: 'ES2022',
    module: 'preserve',
    jsx: 'react-jsx',
    experimentalDecorators: true,
    allowJs: true,
    paths: { '@/*': ['./src/*'] },
    sourceMap: true,
    outDir: 'out',
    rootDir: 'src',
  },
  include: ['src'],
});

const withOther = (framework) => ['spyswap()', `spyswap(), (await import('./other.mjs')).default.${framework}()`];
const EVERYWHERE = ['decorators', 'attributes', 'dualPackage', 'interop', 'loadTime'];
const BUNDLED = [...EVERYWHERE, 'query', 'virtual', 'commonJs'];

const ROUTES = [
  {
    host: 'vitest-shared',
    features: [...EVERYWHERE, 'query', 'virtual'],
    config: ['vitest.config.mjs', withOther('vite')],
  },
  {
    host: 'mocha-esbuild',
    type: 'module',
    features: [...BUNDLED, 'jsxInJs'],
    config: ['build-tests.mjs', withOther('esbuild'), ['bundle: true', "bundle: true, loader: { '.js': 'jsx' }"]],
  },
  { host: 'mocha-webpack', features: BUNDLED, config: ['webpack.config.mjs', withOther('webpack')] },
  {
    host: 'mocha-rspack',
    features: BUNDLED,
    config: [
      'rspack.config.mjs',
      withOther('rspack'),
      ['jsc: { transform: {', 'jsc: { parser: { decorators: true }, transform: { legacyDecorator: true,'],
    ],
  },
  {
    host: 'mocha-rollup',
    features: BUNDLED,
    config: ['rollup.config.mjs', withOther('rollup'), ['esbuild()', "esbuild({ loaders: { '.json': 'json' } })"]],
  },
  {
    host: 'mocha-rolldown',
    type: 'module',
    features: [...BUNDLED, 'jsxInJs'],
    config: ['rolldown.config.mjs', withOther('rolldown'), ['platform:', "moduleTypes: { '.js': 'jsx' }, platform:"]],
  },
  { host: 'mocha-esbuild', features: ['alias', 'interop'] },
  { host: 'mocha-rolldown', features: ['alias', 'interop'] },
  { host: 'mocha-register', features: [...EVERYWHERE, 'query', 'commonJs'] },
  { host: 'mocha-register-esm', features: [...EVERYWHERE, 'query', 'commonJs'] },
  { host: 'mocha-register-node24', features: [...EVERYWHERE, 'query', 'commonJs'] },
  { host: 'node-test-esm', features: ['interop', 'loadTime', 'query'] },
  { host: 'node-test-esm', features: ['interop', 'loadTime'], toolchains: ['node24'] },
  { host: 'node-test-node24', features: ['loadTime', 'commonJs'] },
  { host: 'bun', features: [...EVERYWHERE, 'commonJs', 'jsxInJs'] },
  { host: 'web-test-runner', features: ['decorators', 'loadTime', 'query'] },
];

for (const { host, features, config, type, toolchains = [] } of ROUTES) {
  testOn(host)(
    `${[host, ...toolchains].join(' on ')}: a failure names the source's lines, and mocks work with ${features.join(', ')}`,
    async () => {
      const files = {
        ...(type && { 'package.json': JSON.stringify({ type }) }),
        'other.mjs': OTHER_PLUGIN,
        'tsconfig.json': TSCONFIG,
        ...(config && changedConfig(host, ...config)),
      };
      const { output, passed, failed } = await runHost(host, { specs: specsFor(features), files, toolchains });
      const missedPlaces = FAILS_AT.filter((place) => !place.test(output));
      if (passed === features.length && failed === 1 && missedPlaces.length === 0) return;
      throw new Error(`${passed} passed, ${failed} failed, places not named: [${missedPlaces}]\n\n${output}`);
    },
  );
}
