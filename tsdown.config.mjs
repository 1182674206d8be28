import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { defineConfig } from 'tsdown';
import { chunksAsFunctions } from './scripts/chunks-as-functions.mjs';
import { realUnderAutomock } from './scripts/real-under-automock.mjs';

const load = createRequire(import.meta.url);
const common = {
  format: ['esm', 'cjs'],
  // The types are most of a build's time, and few tests need them.
  dts: !process.env.NO_DTS,
  fixedExtension: true,
  logLevel: 'warn',
  // The transformer has both kinds of export on purpose: ts-patch takes the default one, ts-jest the named ones.
  checks: { pluginTimings: false, mixedExports: false },
  // Without it the CommonJS files are sloppy: a spy that is called detached would pass on the global object as `this`.
  outputOptions: { strict: true },
};
// A config file may write `require('spyswap/webpack')` with or without `.default`.
const ALSO_AS_DEFAULT = "if (typeof module.exports === 'function') module.exports.default = module.exports;";
// A linked package is outside `node_modules`. The plugin skips a file that names the state key, and must skip all of these.
const LEAVE_UNCOMPILED = "Symbol.for('spyswap.state');";

/** Each source file at the top of a folder, under its own name. */
function entriesIn(folder) {
  const files = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.ts')) : [];
  return Object.fromEntries(files.map((name) => [basename(name, '.ts'), `${folder}/${name}`]));
}

export default defineConfig([
  {
    ...common,
    platform: 'neutral',
    target: 'es2020',
    footer: { js: LEAVE_UNCOMPILED },
    // Fields become assignments. A call for each is slow where an automock makes thousands of instances.
    inputOptions: ({ transform, ...options }) => ({
      ...options,
      tsconfig: false,
      transform: { ...transform, assumptions: { setPublicClassFields: true } },
    }),
    plugins: [realUnderAutomock(), chunksAsFunctions({ footer: LEAVE_UNCOMPILED })],
    entry: {
      index: 'src/index.ts',
      proxy: 'src/proxy/index.ts',
      'auto-spies': 'src/auto-spies/index.ts',
      'storybook-runner': 'src/storybook/index.ts',
      'compat-spy4js': 'src/compat/spy4js.ts',
      'compat-auto-spies': 'src/compat/auto-spies.ts',
      'compat-auto-spies-typed': 'src/compat/auto-spies-typed.ts',
      'compat-observer-spy': 'src/compat/observer-spy.ts',
    },
  },
  {
    ...common,
    format: 'cjs',
    dts: false,
    platform: 'neutral',
    target: 'es2020',
    footer: { js: LEAVE_UNCOMPILED },
    entry: { 'run-chunk': 'src/run-chunk.ts' },
  },
  {
    // The bundler plugins read this file, and make it a module of the user's bundle.
    ...common,
    format: 'esm',
    dts: false,
    platform: 'neutral',
    // A suite makes tens of thousands of instances, and a lowered class field costs a call for each.
    target: 'es2022',
    entry: { 'module-table': 'bundlers/factories/table/index.ts' },
  },
  {
    ...common,
    platform: 'node',
    target: 'node20',
    shims: true,
    define: {
      BUILT_WITH_BABEL: JSON.stringify({
        version: load('@babel/types/package.json').version,
        keys: load('@babel/types').VISITOR_KEYS,
      }),
    },
    footer: ({ format }) => (format === 'cjs' ? { js: ALSO_AS_DEFAULT } : undefined),
    entry: {
      'babel-plugin': 'babel-plugin/index.ts',
      transformer: 'transformer/index.ts',
      vite: 'bundlers/vite.ts',
      esbuild: 'bundlers/esbuild.ts',
      webpack: 'bundlers/webpack.ts',
      rspack: 'bundlers/rspack.ts',
      rollup: 'bundlers/rollup.ts',
      rolldown: 'bundlers/rolldown.ts',
      register: 'bundlers/register.ts',
      'register-hooks': 'bundlers/register/hooks.ts',
      'register-resolve-hooks': 'bundlers/register/resolve-hooks.ts',
      'large-stack-process': 'bundlers/compile/large-stack-process.ts',
      'deferred-loader': 'bundlers/webpack/deferred-loader.ts',
      ...entriesIn('frameworks'),
    },
  },
]);
