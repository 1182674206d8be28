import { dirname, join } from 'node:path';
import { createRolldownPlugin } from 'unplugin';
import type { RolldownPlugin } from 'unplugin';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { IMPORTER, importerModule } from './compile/importer-module';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import type { NamedPlugin } from './plugin-types';

/** The Rolldown plugin. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/rolldown');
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
        if (!/^[jt]sx?$/.test(moduleType) || IMPORTER.test(id) || !mayBeCode(id, compiler) || !isCode(id, code))
          return null;
        const language = moduleType === 'ts' || moduleType === 'tsx' ? moduleType : 'js';
        const typesRemain = language !== 'js';
        // The output's format is not known yet, and only `require` suits them all.
        const rewritten = compiler.compile({
          code,
          file: fileOf(id),
          language,
          typesRemain,
          defaultHoist: 'require',
          deferral: 'importer',
        });
        return rewritten && { code: rewritten.code, map: rewritten.map };
      },
    },
    ...importerModules(),
  };
  return createRolldownPlugin<undefined, false>(() => ({
    name: 'spyswap',
    rolldown: hooks as Partial<RolldownPlugin>,
  }))() as NamedPlugin;
}

function importerModules(): object {
  const codes = new Map<string, string>();
  function resolve(request: string, testFile = ''): string {
    const { id, code } = importerModule(request, fileOf(testFile));
    // In the test file's folder, from where its import is then resolved.
    const path = join(dirname(fileOf(testFile)), id);
    codes.set(path, code);
    return path;
  }
  return {
    resolveId: { order: 'pre', filter: { id: IMPORTER }, handler: resolve },
    load: { order: 'pre', filter: { id: IMPORTER }, handler: (id: string) => codes.get(id) },
  };
}
