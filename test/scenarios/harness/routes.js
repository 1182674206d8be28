const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const esbuild = require('esbuild');
const { mapSources, withBabel, withoutProgram, withProgram } = require('./compilers');
const { esbuildPlugin } = require('./product');
const { Realm } = require('./realm');

/** The front end sees TypeScript and JSX as written here, and deferred imports become `require()`. */
async function withEsbuild({ files, options, compilerOptions }, { plain }) {
  const folder = mkdtempSync(join(tmpdir(), 'spyswap-'));
  try {
    for (const [name, code] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), code);
    }
    const { outputFiles } = await esbuild.build({
      absWorkingDir: folder,
      entryPoints: ['./main'],
      bundle: true,
      write: false,
      logLevel: 'silent',
      platform: 'node',
      format: 'cjs',
      target: 'node20',
      external: ['spyswap', 'spy4js', 'react', 'react-dom', 'ms', 'tslib'],
      tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', alwaysStrict: true, ...compilerOptions } },
      plugins: plain ? [] : [esbuildPlugin({ ...options, cache: false })],
    });
    return { 'main.js': outputFiles[0].text };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Stands for a later tool, to which a compiler has left JSX, decorators or `using`. */
function lowered(files) {
  return mapSources(
    files,
    (_, code) => esbuild.transformSync(code, { loader: 'jsx', jsx: 'automatic', target: 'node20' }).code,
  );
}

function renamed(files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name.replace(/\.([cm]?)tsx?$/, '.$1js'), code]),
  );
}

const COMPILERS = {
  'Babel to CommonJS': { compile: withBabel, commonjs: true },
  'Babel to ES modules': { compile: withBabel, commonjs: false },
  'TypeScript to CommonJS, with a Program': { compile: withProgram, commonjs: true },
  'TypeScript to CommonJS, without a Program': { compile: withoutProgram, commonjs: true },
  'TypeScript to ES modules, with a Program': { compile: withProgram, commonjs: false },
  'esbuild to a bundle': { compile: withEsbuild, commonjs: true },
};

/**
 * Compiles the scenario's files, loads `main`, and awaits the `main` function that it may export.
 * Returns what the code passed to the global `log`, the compiled files, and the message of any error.
 */
async function run(route, scenario, { plain = false, toolchain } = {}) {
  const { compile, commonjs } = COMPILERS[route];
  const outcome = { logs: [] };
  try {
    outcome.compiled = await compile(scenario, { commonjs, plain, toolchain });
    if (scenario.emitsJs) outcome.compiled = renamed(outcome.compiled);
    if (scenario.lowerLater) outcome.compiled = lowered(outcome.compiled);
  } catch (error) {
    return { ...outcome, compileError: error.message };
  }
  try {
    const realm = new Realm(outcome.compiled, (...values) => void outcome.logs.push(...values.map(portable)));
    const exports = commonjs ? realm.require('./main') : (await realm.import('./main')).namespace;
    await exports.main?.();
  } catch (error) {
    outcome.error = String(error?.message ?? error);
  }
  return outcome;
}

function portable(value) {
  if (typeof value === 'function') return `function ${value.name}`;
  if (Array.isArray(value)) return Array.from(value, portable);
  if (typeof value !== 'object' || value === null) return typeof value === 'symbol' ? String(value) : value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, portable(member)]));
}

module.exports = { run };
