import { createVitePlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { compileAheadOfUsing } from './compile/lowered-using';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import type { Rewritten } from './compile/source';
import { MissingModules } from './dev-server/missing-modules';
import type { Resolver } from './dev-server/missing-modules';
import { inlineForEachFile } from './dev-server/inlined-packages';
import type { NamedPlugin } from './plugin-types';

interface ViteConfig {
  root: string;
  cacheDir: string;
  command: string;
  mode: string;
  plugins: readonly { name: string }[];
}

/** The plugin for Vite and Vitest. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/vite');
  let compiler = createCompiler(resolved);
  const missing = new MissingModules(false);
  let bundles = false;
  let runner: 'vitest' | undefined;
  let prebundled: string | undefined;

  function configResolved({ root, cacheDir, command, mode, plugins }: ViteConfig): void {
    warnIfProduction('spyswap/vite', mode === 'production');
    if (resolved.hoist === 'require' && command === 'serve') {
      throw new Error(
        "spyswap: hoist: 'require' cannot work in Vite, which does not see require(). Remove the option.",
      );
    }
    compiler = createCompiler(resolved, root);
    runner = plugins.some(({ name }) => name.startsWith('vitest')) ? 'vitest' : undefined;
    bundles = command === 'build';
    prebundled = `${cacheDir}/`;
  }

  // On the server, Vite leaves an import that it cannot resolve to the runner.
  function resolveMissing(this: Resolver, specifier: string, importer: string | undefined, options: { ssr?: boolean }) {
    return bundles || options.ssr ? undefined : missing.resolveId(this, specifier, importer, options);
  }

  function loadAheadOfUsing(id: string) {
    return id === fileOf(id) ? handOver(compileAheadOfUsing(id, compiler), id) : null;
  }

  function handOver(rewritten: Rewritten | null, file: string) {
    if (bundles) assertReplacesNothing(rewritten?.replaced, file);
    missing.noteReplaced(rewritten?.replaced ?? [], file);
    return rewritten && { code: rewritten.code, map: rewritten.map };
  }

  return createVitePlugin<undefined, false>(() => ({
    name: 'spyswap',
    // By then TypeScript, JSX and components are plain JavaScript, and the imports are still as written.
    enforce: 'post',
    // Ahead of the aliases, so that a specifier is seen as the test file has written it.
    vite: {
      ...(resolved.runnerMocks && { config: inlineForEachFile }),
      configResolved,
      resolveId: { order: 'pre', handler: resolveMissing },
      load: (id: string) => missing.load(id) ?? loadAheadOfUsing(id),
    },
    transform(code, id) {
      if (!mayBeCode(id, compiler) || !isCode(id, code) || (prebundled && id.startsWith(prebundled))) return null;
      const file = fileOf(id);
      const rewritten = compiler.compile({
        code,
        file,
        language: 'js',
        typesRemain: false,
        defaultHoist: 'await',
        runner,
      });
      return handOver(rewritten, file);
    },
  }))();
}

/** An import map cannot reach into a bundle, whose modules would go on to use the real one. */
function assertReplacesNothing([specifier]: string[] = [], file: string): void {
  if (specifier === undefined) return;
  throw new Error(
    `spyswap: vite build cannot replace '${specifier}' in ${file}. Run the file with Vitest, or bundle it with ` +
      'spyswap/rolldown, spyswap/rollup or spyswap/esbuild.',
  );
}
