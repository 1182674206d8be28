import { createRolldownPlugin } from 'unplugin';
import type { RolldownPlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import type { NamedPlugin } from './plugin-types';

interface Resolver {
  resolve(
    specifier: string,
    importer: string | undefined,
    options: { kind: 'import-statement' },
  ): Promise<object | null>;
}

/** The Rolldown plugin. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/rolldown');
  const required = new Map<string, string[]>();
  let compiler = createCompiler(resolved);

  const hooks = {
    options(input: { cwd?: string }) {
      warnIfProduction('spyswap/rolldown');
      compiler = createCompiler(resolved, input.cwd);
    },
    transform: {
      order: 'post' as const,
      // Rolldown strips types and JSX after every plugin, so `moduleType` says what is left of them.
      handler(code: string, id: string, { moduleType }: { moduleType: string }) {
        if (!/^[jt]sx?$/.test(moduleType) || !mayBeCode(id, compiler) || !isCode(id, code)) return null;
        const language = moduleType === 'ts' || moduleType === 'tsx' ? moduleType : 'js';
        const typesRemain = language !== 'js';
        // The output's format is not known yet, and only `require` suits them all.
        const rewritten = compiler.compile({ code, file: fileOf(id), language, typesRemain, defaultHoist: 'require' });
        required.set(id, rewritten?.required ?? []);
        return rewritten && { code: rewritten.code, map: rewritten.map };
      },
    },
    resolveId: {
      order: 'pre' as const,
      filter: { id: /^[^./]/ },
      // An import that became `require()` must still get a package's `import` build, or the bundle would hold both.
      handler(this: Resolver, specifier: string, importer: string | undefined, { kind }: { kind: string }) {
        if (kind !== 'require-call' || !required.get(importer ?? '')?.includes(specifier)) return null;
        return this.resolve(specifier, importer, { kind: 'import-statement' });
      },
    },
  };
  return createRolldownPlugin<undefined, false>(() => ({
    name: 'spyswap',
    rolldown: hooks as Partial<RolldownPlugin>,
  }))() as NamedPlugin;
}
