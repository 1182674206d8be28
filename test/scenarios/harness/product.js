const { createRequire } = require('node:module');
const { join } = require('node:path');
const { compileFunction, Script } = require('node:vm');
const { buildSync } = require('esbuild');

const root = join(__dirname, '../../..');

/** Built from the source on the spot, so that the scenarios never run against a stale `dist/`. */
function bundle(entry, options) {
  return buildSync({ entryPoints: [join(root, entry)], bundle: true, write: false, ...options }).outputFiles[0].text;
}

function loadForNode(entry) {
  const filename = join(root, entry);
  const define = { 'import.meta.url': JSON.stringify(`file://${filename}`) };
  const code = bundle(entry, { platform: 'node', packages: 'external', define, logLevel: 'error' });
  const module = { exports: {} };
  const run = compileFunction(code, ['module', 'exports', 'require', '__filename', '__dirname'], { filename });
  run(module, module.exports, createRequire(filename), filename, join(filename, '..'));
  return module.exports.default;
}

module.exports = {
  root,
  babelPlugin: loadForNode('babel-plugin/index.ts'),
  transformer: loadForNode('transformer/index.ts'),
  esbuildPlugin: loadForNode('bundlers/esbuild.ts'),
  /** Evaluates to the exports of `spyswap`, in whichever context it is run. */
  runtime: new Script(`(() => {'use strict';${bundle('src/index.ts', { globalName: 'spyswap' })}return spyswap})()`, {
    filename: 'spyswap.js',
  }),
};
