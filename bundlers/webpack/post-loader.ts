import type { UnpluginFactory } from 'unplugin';
import { resolveOptions } from '../../rewrite/options';
import type { HoistMode, Options } from '../../rewrite/options';
import { warnIfProduction } from '../../rewrite/production';
import { createCompiler } from '../compile/compiler';
import { fileOf, isCode, mayBeCode } from '../compile/module-ids';
import { languageOf } from '../compile/source';
import { optionsNeedFactories } from '../factories/demand';
import { compilerFor, type Framework } from '../framework';
import type { Bundler } from './bundler';
import { LOAD_DEFERRED, defineLoadDeferred } from './deferred-imports';
import { preparePrivateModules } from './private-modules';

interface NativeContext {
  loaderContext?: { loaders: unknown[]; sourceMap?: boolean; _module?: { type: string }; cacheable(is: boolean): void };
}

/** Where other plugins' virtual modules are in Rspack. They are no packages, so the default `exclude` is not for them. */
const UNPLUGIN_VIRTUAL_FOLDER = /node_modules[\\/]\.virtual[\\/]/;

/** Rewrites each module after all of its other loaders. */
export function postLoader(
  options: Options | undefined,
  entryPoint: string,
  framework?: Framework,
): UnpluginFactory<undefined, false> {
  const resolved = resolveOptions(options, entryPoint);
  return (_, meta) => {
    const { webpack, rspack } = meta as unknown as Partial<Record<'webpack' | 'rspack', { compiler: Bundler }>>;
    const bundler = (webpack ?? rspack)?.compiler as Bundler;
    const { context, mode } = bundler.options;
    if (!framework) warnIfProduction(entryPoint, (mode ?? 'production') === 'production');
    const compiler = compilerFor(framework, createCompiler(resolved, context));
    preparePrivateModules(bundler, resolved, compiler);
    // Karma, for one, does not wait for an entry that awaits. Rstest does, and its packages are externals, which a file
    // with private modules can only load with import().
    const hoistFor = (code: string): HoistMode =>
      process.env.RSTEST === 'true' && (optionsNeedFactories(resolved) || code.includes('replaceModule'))
        ? 'await'
        : 'require';
    const isIncluded = (id: string): boolean => mayBeCode(id.replace(UNPLUGIN_VIRTUAL_FOLDER, ''), compiler);
    return {
      name: 'spyswap',
      enforce: 'post',
      transformInclude: (id) => framework?.needsPreparing(id) || isIncluded(id),
      transform(given, id) {
        const code = framework?.prepare(given, id, compiler) ?? given;
        const prepared = code === given ? null : code;
        const { loaderContext } = this.getNativeBuildContext?.() as NativeContext;
        if (loaderContext?._module?.type.startsWith('javascript/') === false || !isIncluded(id) || !isCode(id, code))
          return prepared;
        const file = fileOf(id);
        const language = languageOf(file);
        const rewritten = compiler.compile({
          code,
          file,
          language,
          // With no other loader, the bundler itself strips the types.
          typesRemain: language !== 'js' && loaderContext?.loaders.length === 1,
          defaultHoist: hoistFor(code),
          skipMap: loaderContext?.sourceMap === false,
          deferral: { call: LOAD_DEFERRED },
        });
        // Rspack's cache on disk would keep the stub for a replaced module that has been written since.
        if (rspack && rewritten?.replaced.length) loaderContext?.cacheable(false);
        if (!rewritten) return prepared;
        return { code: rewritten.code + defineLoadDeferred(rewritten.required, file), map: rewritten.map };
      },
    };
  };
}
