// Builds in the current folder with one bundler, runs each bundle, and prints what came of them as JSON.
// Usage: node bundle.mjs BUNDLER '{ "name": { "entries": ["src/a.js"], "format": "esm", "options": {} }, … }'
// A build without `options` has no spyswap plugin. `run` holds the arguments of `node`, with OUT for the output folder.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

const outputFor = ({ out, format, extension }) => ({
  dir: out,
  format,
  sourcemap: true,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `[name]-[hash]${extension}`,
});

const BUNDLERS = {
  async esbuild({ entries, out, format, extension, external, minify, settings }, plugins) {
    const { build } = await import('esbuild');
    const output = { outdir: out, entryNames: '[name]', outExtension: { '.js': extension }, format, sourcemap: true };
    const common = { bundle: true, platform: 'node', logLevel: 'silent', external, minify, plugins };
    await build({ entryPoints: entries, ...output, ...common, ...settings });
  },
  async rolldown(build, plugins) {
    const { rolldown } = await import('rolldown');
    const { entries: input, external, minify } = build;
    const bundle = await rolldown({ input, external, platform: 'node', logLevel: 'silent', plugins });
    const outputs = [build, ...(build.alongside ? [{ ...build, ...build.alongside }] : [])];
    await Promise.all(outputs.map((output) => bundle.write({ ...outputFor(output), minify })));
  },
  async rollup(build, plugins) {
    const [{ rollup }, ...others] = await Promise.all(
      ['rollup', '@rollup/plugin-node-resolve', '@rollup/plugin-commonjs', 'rollup-plugin-esbuild'].map(
        (name) => import(name),
      ),
    );
    const [nodeResolve, commonjs, esbuild] = others.map((module) => module.default);
    const json = { name: 'json', transform: (code, id) => (id.endsWith('.json') ? `export default ${code}` : null) };
    const standard = [nodeResolve({ exportConditions: ['node'] }), commonjs(), json, esbuild({ target: 'es2022' })];
    const output = outputFor(build);
    const settings = { external: build.external, logLevel: 'silent', plugins: [...standard, ...plugins], output };
    await (await rollup({ input: build.entries, ...settings })).write(output);
  },
};

const [bundler, builds] = process.argv.slice(2);
const { default: spyswap } = await import(`spyswap/${bundler}`);
const results = {};
for (const [name, { format = 'cjs', options, run, ...build }] of Object.entries(JSON.parse(builds))) {
  const [out, extension] = [`out/${name}`, format === 'cjs' ? '.cjs' : '.mjs'];
  try {
    await BUNDLERS[bundler]({ ...build, out, format, extension }, options ? [spyswap(options)] : []);
    const args = run ?? [`OUT/${basename(build.entries[0]).replace(/\.\w+$/, extension)}`];
    const ran = spawnSync(process.execPath, ['--enable-source-maps', ...args.map((arg) => arg.replace('OUT', out))]);
    results[name] = { status: ran.status, printed: `${ran.stdout}${ran.stderr}` };
  } catch (error) {
    results[name] = { error: error.message };
  }
}
console.log(`RESULTS ${JSON.stringify(results)}`);
