import { dirname, join } from 'node:path';
import { displayPath } from '../../rewrite/file-filter';
import type { HoistMode, ResolvedOptions } from '../../rewrite/options';
import type { Compiler } from '../compile/compiler';
import { IMPORTER, importerModule } from '../compile/importer-module';
import { fileOf, isCode, mayBeCode } from '../compile/module-ids';
import { assertNeedsNoFactory } from '../factories/demand';
import { isOwnModule } from '../rollup/factory-build';
import type { ResolveOptions, ResolvingContext } from '../rollup/hooks';
import { startRolldownFactories } from './factories';
import type { RolldownFactories, RolldownSetting } from './factories';

export type BuildSetting = Omit<RolldownSetting, 'options' | 'previous'> & { defaultHoist: HoistMode };

/** The hooks that do the work in Rolldown, by itself or under Vite. `current` may differ from build to build. */
export function rolldownHooks(options: ResolvedOptions, current: () => BuildSetting) {
  let factories: RolldownFactories | undefined;
  const importers = importerModules();

  /** `moduleType` says what is left of types and JSX. */
  function transform(code: string, id: string, moduleType: string): object | null {
    const { compiler, defaultHoist, input } = current();
    if (IMPORTER.test(id) || isOwnModule(id) || !isCompiled(id, code, compiler)) return null;
    if (factories) return factories.transform(code, id, moduleType);
    const language = moduleType === 'ts' || moduleType === 'tsx' ? moduleType : 'js';
    const file = fileOf(id);
    const typesRemain = language !== 'js';
    const rewritten = compiler.compile({ code, file, language, typesRemain, defaultHoist, deferral: 'importer' });
    assertNeedsNoFactory(rewritten?.code ?? code, displayPath(file, input.cwd));
    return rewritten && { code: rewritten.code, map: rewritten.map };
  }

  const hooks = {
    buildStart: {
      order: 'post' as const,
      async handler(this: ResolvingContext) {
        factories = await startRolldownFactories(this, { ...current(), options, previous: factories?.build });
      },
    },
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
  };
  return { hooks, transform };
}

function isCompiled(id: string, code: string, compiler: Compiler): boolean {
  return mayBeCode(id, compiler) && isCode(id, code);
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
