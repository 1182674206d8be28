import { dirname, join } from 'node:path';
import { createRolldownPlugin } from 'unplugin';
import type { RolldownPlugin } from 'unplugin';
import { displayPath } from '../rewrite/file-filter';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { createCompiler } from './compile/compiler';
import { IMPORTER, importerModule } from './compile/importer-module';
import { fileOf, isCode, mayBeCode } from './compile/module-ids';
import { assertNeedsNoFactory } from './factories/demand';
import type { NamedPlugin } from './plugin-types';
import { startRolldownFactories } from './rolldown/factories';
import type { RolldownFactories, RolldownSetting } from './rolldown/factories';
import { isOwnModule } from './rollup/factory-build';
import type { ResolveOptions, ResolvingContext } from './rollup/hooks';

/** The Rolldown plugin. */
export default function spyswap(options?: Options): NamedPlugin {
  const resolved = resolveOptions(options, 'spyswap/rolldown');
  let compiler = createCompiler(resolved);
  let input: RolldownSetting['input'] = {};
  let formats: string[] = [];
  let hasEnded = false;
  let factories: RolldownFactories | undefined;
  const importers = importerModules();

  const hooks = {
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
    buildStart: {
      order: 'post' as const,
      async handler(this: ResolvingContext) {
        const setting = { compiler, options: resolved, input, formats, previous: factories?.build };
        factories = await startRolldownFactories(this, setting);
      },
    },
    buildEnd: () => void (hasEnded = true),
    resolveId: {
      order: 'pre' as const,
      handler(this: ResolvingContext, source: string, importer: string | undefined, how: ResolveOptions) {
        if (IMPORTER.test(source)) return importers.resolve(source, importer);
        return factories?.build.resolveId(this, source, importer, how);
      },
    },
    load: {
      order: 'pre' as const,
      filter: { id: /spyswap-/ },
      async handler(this: ResolvingContext, id: string) {
        const code = importers.codes.get(id) ?? (await factories?.build.load(this, id));
        return code === undefined ? null : { code, moduleType: 'js' };
      },
    },
    transform: {
      order: 'post' as const,
      // Rolldown strips types and JSX after every plugin, so `moduleType` says what is left of them.
      handler(code: string, id: string, { moduleType }: { moduleType: string }) {
        if (!/^[jt]sx?$/.test(moduleType) || IMPORTER.test(id) || !mayBeCode(id, compiler) || !isCode(id, code))
          return null;
        if (factories) return isOwnModule(id) ? null : factories.transform(code, id, moduleType);
        const language = moduleType === 'ts' || moduleType === 'tsx' ? moduleType : 'js';
        const typesRemain = language !== 'js';
        // `require` suits every format.
        const rewritten = compiler.compile({
          code,
          file: fileOf(id),
          language,
          typesRemain,
          defaultHoist: 'require',
          deferral: 'importer',
        });
        assertNeedsNoFactory(rewritten?.code ?? code, displayPath(fileOf(id), input.cwd));
        return rewritten && { code: rewritten.code, map: rewritten.map };
      },
    },
  };
  return createRolldownPlugin<undefined, false>(() => ({
    name: 'spyswap',
    rolldown: hooks as Partial<RolldownPlugin>,
  }))() as NamedPlugin;
}

function importerModules(): { codes: Map<string, string>; resolve(request: string, testFile?: string): string } {
  const codes = new Map<string, string>();
  function resolve(request: string, testFile = ''): string {
    const { id, code } = importerModule(request, fileOf(testFile));
    // In the test file's folder, from where its import is then resolved.
    const path = join(dirname(fileOf(testFile)), id);
    codes.set(path, code);
    return path;
  }
  return { codes, resolve };
}
