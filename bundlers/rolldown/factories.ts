import { createRequire } from 'node:module';
import type remapping from '@jridgewell/remapping';
import type { ResolvedOptions } from '../../rewrite/options';
import type { Compiler } from '../compile/compiler';
import { fileOf, mayBeCode } from '../compile/module-ids';
import { SCRIPT_EXTENSION } from '../compile/source';
import { isOwnModule, startFactories } from '../rollup/factory-build';
import type { FactoryBuild } from '../rollup/factory-build';
import type { InputOptions, ResolvingContext } from '../rollup/hooks';
import { loadTypeScriptStep } from './typescript';
import type { TransformSettings } from './typescript';

export interface RolldownSetting {
  compiler: Compiler;
  options: ResolvedOptions;
  input: InputOptions & TransformSettings;
  formats: string[];
  previous: FactoryBuild | undefined;
  /** Vite has compiled TypeScript and JSX by the time of our transform. */
  underVite?: boolean;
}

export interface RolldownFactories {
  build: FactoryBuild;
  transform(code: string, id: string, moduleType: string): object;
}

/** Gives nothing for a build that needs no factories. */
export async function startRolldownFactories(
  context: ResolvingContext,
  { compiler, options, input, formats, previous, underVite }: RolldownSetting,
): Promise<RolldownFactories | undefined> {
  const root = input.cwd ?? process.cwd();
  const isPlainScript = (id: string): boolean => mayBeCode(id, compiler) && SCRIPT_EXTENSION.test(fileOf(id));
  const build: FactoryBuild | undefined = await startFactories(context, input, {
    root,
    compiler,
    options,
    formats,
    previous,
    underVite,
    takesCommonJs: true,
    nodeInterop: (files, importer) => files.isEsModule(importer),
    importsFacades: (importer) => isOwnModule(importer) || !(build?.has(importer) || isPlainScript(importer)),
    resolveRequired: (context, specifier, importer) => context.resolve(specifier, importer, { kind: 'require-call' }),
    async isFactory(context, { id }) {
      if (isPlainScript(id) || !mayBeCode(id, compiler)) return isPlainScript(id);
      // Only its transform tells a component from an image.
      await context.load({ id });
      return build?.has(id) ?? false;
    },
  });
  if (!build) return undefined;
  const toJavaScript = underVite ? undefined : await loadTypeScriptStep(input, root);
  return {
    build,
    transform(code, id, moduleType) {
      const plain = moduleType === 'js' ? undefined : toJavaScript?.(code, fileOf(id), moduleType);
      const lowered = build.transform(plain?.code ?? code, id, { isEsModule: build.isEsModule(id) });
      const remap = createRequire(__filename)('@jridgewell/remapping') as typeof remapping;
      const map = plain?.map ? remap([lowered.map, plain.map] as never, () => null).toString() : lowered.map;
      return { code: lowered.code, map, moduleType: moduleType.endsWith('x') ? 'jsx' : 'js' };
    },
  };
}
