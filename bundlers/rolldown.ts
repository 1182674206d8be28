import { createRolldownPlugin } from 'unplugin';
import type { RolldownPlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import type { NamedPlugin } from './plugin-types';
import { rolldownHooks } from './rolldown/bundling';
import type { BuildSetting } from './rolldown/bundling';

/** The Rolldown plugin. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/rolldown');
  let compiler = createCompiler(resolved);
  let input: BuildSetting['input'] = {};
  let formats: string[] = [];
  let hasEnded = false;
  // `require` suits every format.
  const bundling = rolldownHooks(resolved, () => ({ compiler, input, formats, defaultHoist: 'require' }));

  const hooks = {
    ...bundling.hooks,
    options(given: typeof input) {
      warnIfProduction('spyswap/rolldown');
      input = given;
      compiler = createCompiler(resolved, input.cwd);
    },
    // Unlike Rollup, Rolldown calls this before it builds, and builds anew for each output. Builds that run at once
    // share this plugin, so their code has to suit all their formats.
    outputOptions({ format = 'es' }: { format?: string }) {
      formats = hasEnded ? [format] : [...formats, format];
      hasEnded = false;
    },
    buildEnd: () => void (hasEnded = true),
    transform: {
      order: 'post' as const,
      // Rolldown strips types and JSX after every plugin.
      handler: (code: string, id: string, { moduleType }: { moduleType: string }) =>
        /^[jt]sx?$/.test(moduleType) ? bundling.transform(code, id, moduleType) : null,
    },
  };
  return createRolldownPlugin<undefined, false>(() => ({
    name: 'spyswap',
    rolldown: hooks as Partial<RolldownPlugin>,
  }))() as NamedPlugin;
}
