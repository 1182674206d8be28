// Builds that only esbuild has, or that need a plugin of their own. Prints what each bundle has printed, as JSON.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build, context, transform } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import spyswap from 'spyswap/esbuild';

const common = { bundle: true, platform: 'node', logLevel: 'silent', outfile: 'out/specs.cjs', sourcemap: true };
const mocha = (files = 'out/specs.cjs') => {
  const { stdout, stderr } = spawnSync('mocha', [files], { encoding: 'utf8' });
  return stdout + stderr;
};
const run = async (settings, files) => (await build({ ...common, plugins: [spyswap()], ...settings }), mocha(files));

const components = {
  name: 'components',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
    onLoad({ filter: /^/, namespace: 'virtual' }, () => ({ contents: 'let n = 0; export const count = () => ++n;' }));
    onLoad({ filter: /\.component$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'ts' }));
    onLoad({ filter: /\.note$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'text' }));
  },
};

const istanbul = {
  name: 'istanbul',
  setup({ onLoad }) {
    onLoad({ filter: /counted\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'ts' });
      return { contents: createInstrumenter({ esModules: true }).instrumentSync(code, path) };
    });
  },
};

async function rebuilds() {
  const watched = await context({ ...common, entryPoints: ['src/edited/main.ts'], plugins: [spyswap()] });
  const step = async () => {
    await watched.rebuild();
    return { printed: mocha(), hasFactories: readFileSync(common.outfile, 'utf8').includes('__spyswapFactory') };
  };
  const before = readFileSync('src/edited/a.spec.ts', 'utf8');
  const steps = [await step()];
  writeFileSync('src/edited/a.spec.ts', `${before}\nSpy.replaceModule('./word', () => ({ word: 'replaced' }));`);
  steps.push(await step());
  writeFileSync('src/edited/a.spec.ts', before);
  steps.push(await step());
  await watched.dispose();
  return steps;
}

const stdin = (contents) => ({ stdin: { contents, loader: 'ts', resolveDir: 'src/listed' } });
const results = {
  stdinList: await run(stdin("import './a.spec';")),
  stdinSpec: await run(stdin(readFileSync('src/listed/a.spec.ts', 'utf8'))),
  globImport: await run(stdin("for (const name of ['a']) require(`./${name}.spec.ts`);")),
  globEntry: await run(
    { entryPoints: ['src/listed/*.spec.ts'], outfile: undefined, outdir: 'globbed' },
    'globbed/*.js',
  ),
  inject: await run({ entryPoints: ['src/injected/a.spec.ts'], inject: ['src/injected/set-up.ts'] }),
  plugins: await run({ entryPoints: ['src/plugins/main.ts'], plugins: [spyswap({ isolate: true }), components] }),
  styles: existsSync('out/specs.css') && readFileSync('out/specs.css', 'utf8'),
  istanbul: await run({ entryPoints: ['src/istanbul/main.ts'], plugins: [spyswap({ isolate: true }), istanbul] }),
  rebuilds: await rebuilds(),
};
console.log(`RESULTS ${JSON.stringify(results)}`);
