// Measures one compile, in a process of its own: `node --expose-gc compile-once.js <route> <kind> <size> [plain]`.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { SOURCES } = require('./sources');

/** Each gives a function that compiles a TypeScript file to an ES module. `plain` leaves spyswap out. */
const ROUTES = {
  Babel(plain) {
    const babel = require('@babel/core');
    const plugins = plain ? [] : [require('spyswap/babel-plugin')];
    const config = { filename: 'file.ts', configFile: false, compact: false, presets: ['@babel/preset-typescript'] };
    return (code) => babel.transformSync(code, { ...config, plugins }).code;
  },
  TypeScript(plain) {
    const ts = require('typescript');
    const before = plain ? [] : [require('spyswap/transformer').default(undefined, {}, { ts })];
    const compilerOptions = { target: 'es2022', module: 'esnext' };
    return (code) => ts.transpileModule(code, { compilerOptions, transformers: { before } }).outputText;
  },
  /** For the step that all bundler plugins share. esbuild itself runs in another process, which is not counted. */
  esbuild(plain) {
    const { build } = require('esbuild');
    const plugins = () => (plain ? [] : [require('spyswap/esbuild')({ cache: false })]);
    return async (code) => {
      const folder = mkdtempSync(join(tmpdir(), 'spyswap-'));
      try {
        writeFileSync(join(folder, 'file.ts'), code);
        const settings = { absWorkingDir: folder, entryPoints: ['file.ts'], outdir: 'out', sourcemap: true };
        const { outputFiles } = await build({ ...settings, write: false, logLevel: 'error', plugins: plugins() });
        return outputFiles.at(-1).text;
      } finally {
        rmSync(folder, { recursive: true });
      }
    };
  },
};

async function measure(route, kind, size, plain) {
  const compile = ROUTES[route](plain);
  const { source } = SOURCES[kind];
  await compile(source(100));
  const code = source(Number(size));
  globalThis.gc();
  const [memory, time] = [process.memoryUsage.rss(), process.cpuUsage()];
  const output = await compile(code);
  const { user, system } = process.cpuUsage(time);
  if (output.includes('spyswap.state') === Boolean(plain)) throw new Error('The wrong compile was measured.');
  return { ms: (user + system) / 1e3, mb: Math.max(0, process.resourceUsage().maxRSS * 1024 - memory) / 2 ** 20 };
}

if (require.main === module) measure(...process.argv.slice(2)).then((result) => console.log(JSON.stringify(result)));

module.exports = { ROUTES };
