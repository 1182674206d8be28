import type { ResolvedOptions } from '../../rewrite/options';
import type { Compiler } from '../compile/compiler';
import { rolldownHooks } from '../rolldown/bundling';
import { allowsAwait, bundlingPlugins } from '../rollup/bundling';
import type { InputOptions } from '../rollup/hooks';
import { outputsOf, type ViteConfig, type VitePlugin } from './config';

export interface OptionsContext {
  meta: { rolldownVersion?: string };
  /** Since Vite 6. Each has a build of its own. */
  environment?: { config: Pick<ViteConfig, 'build' | 'ssr'> };
}

export interface ViteBuild {
  config: ViteConfig;
  compiler: Compiler;
  options: ResolvedOptions;
  /** The plugin whose place in the list is the right one for the transform. */
  isPlace(plugin: VitePlugin | undefined): boolean;
}

/**
 * Adds what our plugin for Vite's bundler does: Rollup's up to Vite 7, and Rolldown's since. Their transforms would come
 * last, when Vite has wrapped each `import()` beyond recognition, so here they keep their place in the list.
 */
export function withBundlingPlugins(context: OptionsContext, given: InputOptions, build: ViteBuild): InputOptions {
  const { config, compiler, options, isPlace } = build;
  const entries = typeof given.input === 'string' ? 1 : Object.keys(given.input ?? {}).length;
  const outputs = outputsOf(context.environment?.config ?? config, entries);
  const input = { input: given.input, output: outputs, cwd: config.root };
  const plugins = context.meta.rolldownVersion ? forRolldown() : forRollup();
  const listed = [given.plugins].flat(Infinity) as (VitePlugin | undefined)[];
  return { ...given, plugins: listed.flatMap((plugin) => (isPlace(plugin) ? [plugin, ...plugins] : [plugin])) };

  function forRollup(): object[] {
    // Vite 6 builds for browsers without top-level await by default, and tests do not run in those.
    if (config.esbuild) config.esbuild.supported = { 'top-level-await': true, ...config.esbuild.supported };
    const waits = allowsAwait(input) && !outputs.some((each) => each.inlineDynamicImports);
    return bundlingPlugins(compiler, options, input, { root: config.root, defaultHoist: waits ? 'await' : 'require' });
  }

  function forRolldown(): object[] {
    const formats = outputs.map(({ format = 'es' }) => format);
    const defaultHoist = allowsAwait(input) ? 'await' : 'require';
    const setting = { compiler, input, formats, defaultHoist, underVite: true } as const;
    const { hooks, transform } = rolldownHooks(options, () => setting);
    return [{ name: 'spyswap:modules', ...hooks, transform: (code: string, id: string) => transform(code, id, 'js') }];
  }
}
