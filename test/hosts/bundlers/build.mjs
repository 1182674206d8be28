// Runs builds in the current folder with one bundler, and prints what came of them as JSON.
// Usage: node build.mjs BUNDLER '[{ "entry": "src/a.js", "production": true, "options": {} }, …]'
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

async function webpackLike(bundle, { entry, production }, plugin) {
  const mode = production ? 'production' : 'development';
  const settings = {
    mode,
    entry,
    devtool: false,
    optimization: { minimize: false },
    externals: { spyswap: 'spyswap' },
  };
  const stats = await promisify(bundle)({ ...settings, output: { path: resolve('out') }, plugins: [plugin] });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return readFileSync('out/main.js', 'utf8');
}

async function rollupLike(bundle, { entry, production }, plugin) {
  if (production) process.env.NODE_ENV = 'production';
  const { output } = await (await bundle({ input: entry, external: 'spyswap', plugins: [plugin] })).generate({});
  return output[0].code;
}

const BUNDLERS = {
  webpack: async (...args) => webpackLike((await import('webpack')).default, ...args),
  rspack: async (...args) => webpackLike((await import('@rspack/core')).rspack, ...args),
  rollup: async (...args) => rollupLike((await import('rollup')).rollup, ...args),
  rolldown: async (...args) => rollupLike((await import('rolldown')).rolldown, ...args),
  async esbuild({ entry, production }, plugin) {
    const define = production ? { 'process.env.NODE_ENV': '"production"' } : {};
    const settings = { bundle: true, write: false, external: ['spyswap'], logLevel: 'silent', define };
    const { outputFiles } = await (
      await import('esbuild')
    ).build({ ...settings, entryPoints: [entry], plugins: [plugin] });
    return outputFiles[0].text;
  },
  async vite({ entry, production }, plugin) {
    const build = { ssr: entry, write: false };
    const mode = production ? undefined : 'test';
    const { output } = await (await import('vite')).build({ mode, build, logLevel: 'silent', plugins: [plugin] });
    return output[0].code;
  },
};

const [bundler, builds] = process.argv.slice(2);
const { default: spyswap } = await import(`spyswap/${bundler}`);
const results = [];
for (const build of JSON.parse(builds)) {
  const result = { warnings: [] };
  console.warn = (text) => result.warnings.push(text);
  try {
    result.code = await BUNDLERS[bundler](build, spyswap(build.options));
  } catch (error) {
    result.error = error.message;
  }
  results.push(result);
}
const loaded = Object.keys(createRequire(import.meta.url).cache);
console.log(
  JSON.stringify({ results, loadedTypeScript: loaded.some((path) => /node_modules.typescript\b/.test(path)) }),
);
