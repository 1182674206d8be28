import { resolveOptions } from '../../rewrite/options';
import type { Options } from '../../rewrite/options';
import { warnIfProduction } from '../../rewrite/production';
import { createCompiler } from '../compile/compiler';
import { compileAheadOfUsing } from '../compile/lowered-using';
import { fileOf, isCode, mayBeCode } from '../compile/module-ids';
import type { Rewritten } from '../compile/source';
import { inlineForEachFile } from '../dev-server/inlined-packages';
import { MissingModules } from '../dev-server/missing-modules';
import type { Resolver } from '../dev-server/missing-modules';
import { compilerFor, type Framework } from '../framework';
import type { NamedPlugin } from '../plugin-types';
import type { InputOptions } from '../rollup/hooks';
import { withBundlingPlugins } from './build';
import type { OptionsContext } from './build';
import type { ViteConfig, VitePlugin } from './config';
import { assertMocksReachComponents, importsComponents, type Search } from './left-out-components';
import { moveBehindComponents } from './place';

/** A framework's plugin takes over from one in the user's own configuration, and without options takes that one's. */
export function vitePlugin(options: Options | undefined, framework?: Framework): NamedPlugin {
  let resolved = resolveOptions(options, 'spyswap/vite');
  let compiler = createCompiler(resolved);
  let config: ViteConfig | undefined;
  let role: 'serves' | 'bundles' | 'none' = 'serves';
  let runner: 'vitest' | undefined;
  const missing = new MissingModules(false);
  const api = { spyswap: { options, isFrameworks: framework !== undefined } };
  // Vite and Vitest hand on copies of a plugin.
  const isSelf = (plugin: VitePlugin | undefined): boolean => plugin?.api === api;

  function configResolved(given: ViteConfig): void {
    const { root, command, mode, plugins } = (config = given);
    const others = plugins.flatMap((plugin) => (isSelf(plugin) ? [] : (plugin.api?.spyswap ?? [])));
    role = command === 'build' ? 'bundles' : 'serves';
    if (!framework && others.some(({ isFrameworks }) => isFrameworks)) return void (role = 'none');
    runner = plugins.some(({ name }) => name.startsWith('vitest')) ? 'vitest' : undefined;
    if (framework)
      resolved = resolveOptions(
        framework.adapt(options ?? others[0]?.options ?? {}, { root, bundles: role === 'bundles', runner }),
        'spyswap/vite',
      );
    else warnIfProduction('spyswap/vite', mode === 'production');
    if (resolved.hoist === 'require' && role === 'serves') {
      throw new Error(
        "spyswap: hoist: 'require' cannot work in Vite, which does not see require(). Remove the option.",
      );
    }
    compiler = compilerFor(framework, createCompiler(resolved, root));
    moveBehindComponents(plugins, isSelf);
  }

  // On the server, Vite leaves an import that it cannot resolve to the runner.
  function resolveMissing(this: Resolver, specifier: string, importer: string | undefined, how: { ssr?: boolean }) {
    return role !== 'serves' || how.ssr ? undefined : missing.resolveId(this, specifier, importer, how);
  }

  function load(id: string) {
    if (role === 'none') return null;
    return missing.load(id) ?? (id === fileOf(id) ? handOver(compileAheadOfUsing(id, compiler), id) : null);
  }

  function transform(this: Pick<Search, 'resolve'>, code: string, id: string) {
    if (role === 'none' || (config && id.startsWith(`${config.cacheDir}/`))) return null;
    if (!config || !importsComponents(code) || !mayBeCode(id, compiler)) return rewrite(code, id);
    const search: Search = { compiler, root: config.root, resolve: (...args) => this.resolve(...args) };
    return assertMocksReachComponents(code, fileOf(id), search).then(() => rewrite(code, id));
  }

  function rewrite(given: string, id: string) {
    const code = framework?.prepare(given, id, compiler) ?? given;
    // What is added at the end moves nothing.
    const prepared = code === given ? null : { code, map: null };
    if (role === 'bundles' || !mayBeCode(id, compiler) || !isCode(id, code)) return prepared;
    const file = fileOf(id);
    const source = { code, file, language: 'js', typesRemain: false, defaultHoist: 'await', runner } as const;
    return handOver(compiler.compile(source), file) ?? prepared;
  }

  function handOver(rewritten: Rewritten | null, file: string) {
    missing.noteReplaced(rewritten?.replaced ?? [], file);
    return rewritten && { code: rewritten.code, map: rewritten.map };
  }

  const plugin = {
    name: 'spyswap',
    api,
    // By then TypeScript, JSX and components are plain JavaScript, and the imports are still as written.
    enforce: 'post',
    ...(resolved.runnerMocks && { config: inlineForEachFile }),
    configResolved,
    options(this: OptionsContext, input: InputOptions) {
      if (role !== 'bundles' || !config) return null;
      return withBundlingPlugins(this, input, { config, compiler, options: resolved, isPlace: isSelf });
    },
    // Ahead of the aliases, so that a specifier is seen as the test file has written it.
    resolveId: { order: 'pre', handler: resolveMissing },
    load,
    transform,
  };
  return plugin;
}
