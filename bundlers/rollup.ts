import { createRollupPlugin } from 'unplugin';
import type { RollupPlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { withInlineMap } from './compile/inline-map';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import type { Source } from './compile/source';
import { MissingModules } from './dev-server/missing-modules';
import type { Resolver } from './dev-server/missing-modules';
import { bundlingPlugins } from './rollup/bundling';
import type { InputOptions } from './rollup/hooks';
import type { NamedPlugin } from './plugin-types';

/** The plugin for Rollup, and for the Rollup adapter of Web Test Runner. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/rollup');
  const compiler = createCompiler(resolved);
  const missing = new MissingModules(true);
  let bundles = false;

  // The adapter knows no hook with an order, and no list of plugins. So those are added here, where only Rollup looks.
  function addBundlingPlugins(input: InputOptions): InputOptions {
    warnIfProduction('spyswap/rollup');
    const witness = { name: 'spyswap:bundles', buildStart: () => void (bundles = true) };
    return { ...input, plugins: [input.plugins ?? [], witness, bundlingPlugins(compiler, resolved, input)].flat() };
  }

  function transformUnbundled(code: string, id: string): string | null {
    if (bundles || !mayBeCode(id, compiler) || !isCode(id, code)) return null;
    if (resolved.hoist === 'require') {
      throw new Error("spyswap: hoist: 'require' cannot work in unbundled ES modules. Remove the option.");
    }
    const source: Source = { code, file: fileOf(id), language: 'js', typesRemain: false, defaultHoist: 'await' };
    const rewritten = compiler.compile(source);
    missing.noteReplaced(rewritten?.replaced ?? [], source.file);
    // The adapter drops a map that is returned beside the code.
    return rewritten && withInlineMap(rewritten, source);
  }

  function resolveId(this: Resolver, specifier: string, importer: string | undefined, options: object) {
    return bundles ? undefined : missing.resolveId(this, specifier, importer, options);
  }

  return createRollupPlugin<undefined, false>(() => ({
    name: 'spyswap',
    rollup: { options: addBundlingPlugins, resolveId, load: (id: string) => missing.load(id) } as Partial<RollupPlugin>,
    transform: transformUnbundled,
  }))();
}
