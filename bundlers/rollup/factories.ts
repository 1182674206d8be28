import type { ResolvedOptions } from '../../rewrite/options';
import type { Compiler } from '../compile/compiler';
import { isCode, mayBeCode } from '../compile/module-ids';
import { isOwnModule, startFactories } from './factory-build';
import type { FactoryBuild } from './factory-build';
import type { InputOptions, ResolveOptions, Resolved, ResolvingContext } from './hooks';

/** Vite looks for its pages among the entries, and adds imports of its helpers after our transform. */
const VITES_OWN = /\.html(?:\?|$)|^\0vite\//;

export interface RollupFactories {
  /** Whether this build has them. */
  readonly areOn: boolean;
  transform(context: ResolvingContext, code: string, id: string): object | null;
  hooks: object;
}

/**
 * Rollup evaluates all that it bundles when the bundle starts. So here packages and assets become factories too, though
 * not rewritten and with one instance, which is the only way to keep a replaced one from being evaluated.
 */
export function rollupFactories(
  compiler: Compiler,
  options: ResolvedOptions,
  input: InputOptions,
  vite?: { root: string },
): RollupFactories {
  const outputs = [input.output ?? []].flat();
  let build: FactoryBuild | undefined;
  const isFactory = (id: string): boolean => !vite || !VITES_OWN.test(id);

  async function start(this: ResolvingContext, settled: InputOptions): Promise<void> {
    build = undefined;
    build = await startFactories(this, settled, {
      root: vite?.root ?? process.cwd(),
      underVite: vite !== undefined,
      compiler,
      options,
      formats: outputs.map(({ format = 'es' }) => format),
      takesCommonJs: false,
      nodeInterop: () => outputs.every(({ interop = 'default' }) => /^default/.test(String(interop))),
      importsFacades: (importer) => !isFactory(importer),
      isFactory: async (_, { id }) => isFactory(id),
      resolveRequired,
    });
  }

  function transform(context: ResolvingContext, code: string, id: string): object | null {
    if (!build || isOwnModule(id) || build.has(id) || !isFactory(id)) return null;
    const shared = !mayBeCode(id, compiler) || !isCode(id, code) || undefined;
    const { syntheticNamedExports } = context.getModuleInfo(id) ?? {};
    const synthetic = syntheticNamedExports === true ? 'default' : syntheticNamedExports || undefined;
    const required = id.endsWith('.json') ? 'default' : synthetic;
    const settings = { lowerOnly: shared, jsxNames: jsxNamesOf(input) };
    const { code: text, map } = build.transform(code, id, settings, { shared, synthetic, required });
    return { code: text, map, syntheticNamedExports: false, meta: { spyswap: { awaits: false, factory: true } } };
  }

  const hooks = {
    // Last, when the resolvers are ready.
    buildStart: { order: 'post', sequential: true, handler: start },
    resolveId: {
      order: 'pre',
      handler(this: ResolvingContext, source: string, importer: string | undefined, how: ResolveOptions) {
        return build?.resolveId(this, source, importer, how);
      },
    },
    load: {
      order: 'pre',
      handler(this: ResolvingContext, id: string) {
        return build?.load(this, id);
      },
    },
    // The cache knows neither whether this build has factories, nor what a link that was missing leads to now.
    shouldTransformCachedModule: {
      order: 'pre',
      handler: ({ meta }: { meta: { spyswap?: { factory?: boolean } } }) =>
        build || meta.spyswap?.factory ? true : null,
    },
  };
  return {
    get areOn() {
      return build !== undefined;
    },
    transform,
    hooks,
  };
}

/** The file is the one for `require()`. The CommonJS plugin gives its exports only to an import of it. */
async function resolveRequired(
  context: ResolvingContext,
  specifier: string,
  importer: string,
): Promise<Resolved | null> {
  const found = await context.resolve(specifier, importer, { custom: { 'node-resolve': { isRequire: true } } });
  return found && !found.external ? ((await context.resolve(found.id, importer)) ?? found) : found;
}

function jsxNamesOf({ jsx }: InputOptions): string[] {
  const { factory = 'React', fragment = 'React' } = typeof jsx === 'object' ? jsx : {};
  return [factory, fragment].map((name) => name.replace(/\..*/, ''));
}
