import { createVitePlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import type { NamedPlugin } from './plugin-types';

interface ViteConfig {
  root: string;
  cacheDir: string;
  command: string;
  mode: string;
}

/** The plugin for Vite and Vitest. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/vite');
  let compiler = createCompiler(resolved);
  let prebundled: string | undefined;

  function configResolved({ root, cacheDir, command, mode }: ViteConfig): void {
    warnIfProduction('spyswap/vite', mode === 'production');
    if (resolved.hoist === 'require' && command === 'serve') {
      throw new Error(
        "spyswap: hoist: 'require' cannot work in Vite, which does not see require(). Remove the option.",
      );
    }
    compiler = createCompiler(resolved, root);
    prebundled = `${cacheDir}/`;
  }

  return createVitePlugin<undefined, false>(() => ({
    name: 'spyswap',
    // By then TypeScript, JSX and components are plain JavaScript, and the imports are still as written.
    enforce: 'post',
    vite: { configResolved },
    transform(code, id) {
      if (!mayBeCode(id, compiler) || !isCode(id, code) || (prebundled && id.startsWith(prebundled))) return null;
      const file = fileOf(id);
      const rewritten = compiler.compile({ code, file, language: 'js', typesRemain: false, defaultHoist: 'await' });
      return rewritten && { code: rewritten.code, map: rewritten.map };
    },
  }))();
}
