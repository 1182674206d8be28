import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';
import { displayPath } from '../../rewrite/file-filter';
import type { ResolvedOptions } from '../../rewrite/options';
import { IMPORTER, importerModule } from '../compile/importer-module';
import { withInlineMap } from '../compile/inline-map';
import { UnparsableError } from '../compile/parse';
import type { Source } from '../compile/source';
import { assertNeedsNoFactory, filesNeedFactories, optionsNeedFactories } from '../factories/demand';
import { ProjectFiles } from '../factories/project-files';
import type { ExternalLoading } from '../factories/record-text';
import { entryFiles, otherStarts } from './entry-points';
import { FactoryBuild, asksForRecord } from './factory-build';
import type { ScriptLoader } from './factory-build';
import { resolveFile } from './linker';
import type { BuildFacts } from './linker';
import { formatOf } from './output-format';

/** The first that hands import attributes to all of a plugin's callbacks. */
const OLDEST_FOR_FACTORIES = '0.21.4';

export interface Rewriter {
  /** What `onLoad` should return for a script, or nothing if esbuild is to read it as it is. */
  script(
    code: string,
    args: OnLoadArgs,
    loader: ScriptLoader,
    loaded?: OnLoadResult,
  ): Promise<OnLoadResult | undefined>;
  /** The same for any other file. */
  other(args: OnLoadArgs): OnLoadResult | undefined;
}

export function isScriptLoader(loader: Loader | undefined): loader is ScriptLoader {
  return loader === 'js' || loader === 'jsx' || loader === 'ts' || loader === 'tsx';
}

export async function createRewriter(
  given: Omit<BuildFacts, 'externals'>,
  options: ResolvedOptions,
): Promise<Rewriter> {
  const { build, compiler, root, framework } = given;
  const settings = build.initialOptions;
  const allowsAwait = await hasTopLevelAwait(build);
  const factoriesWait = allowsAwait || !!framework.awaitedVariable;
  const facts = { ...given, externals: externalLoading(settings, factoriesWait && options.hoist !== 'require') };
  const common = {
    defaultHoist: allowsAwait ? 'await' : 'require',
    commonjs: !settings.bundle && formatOf(settings) !== 'esm',
    skipMap: !settings.sourcemap,
    deferral: settings.bundle ? 'importer' : undefined,
  } as const;
  let factories: FactoryBuild | undefined;
  serveImporterModules(build);
  if (settings.bundle) {
    build.onStart(async () => {
      factories = await startFactories(facts, options, factoriesWait);
      framework.onStart?.(!!factories);
    });
  }

  function rewrite(source: Source, loader: ScriptLoader, isOnDisk: boolean): OnLoadResult | undefined {
    const rewritten = compiler.compile(source);
    if (settings.bundle) assertNeedsNoFactory(rewritten?.code ?? source.code, displayPath(source.file, root));
    return rewritten ? { contents: withInlineMap(rewritten, source, isOnDisk), loader } : undefined;
  }

  return {
    async script(code, args, loader, loaded) {
      const language = loader === 'jsx' ? 'js' : loader;
      const source: Source = { code, file: args.path, language, typesRemain: language !== 'js', ...common };
      const { resolveDir, pluginData } = loaded ?? {};
      const isOnDisk = !loaded && args.namespace === 'file';
      try {
        return factories
          ? await factories.load({ args, source, loader, resolveDir, pluginData, isOnDisk })
          : rewrite(source, loader, isOnDisk);
      } catch (error) {
        // If the file is wrong, esbuild says so in its own words.
        if (error instanceof UnparsableError && !(await accepts(build, code, loader))) return undefined;
        return { errors: [{ text: (error as Error).message, detail: error }] };
      }
    },
    other: (args) => (asksForRecord(args) ? factories?.foreign(args) : undefined),
  };
}

/** Decides anew for each build, since in watch mode a file may gain or lose its `replaceModule`. */
async function startFactories(
  facts: BuildFacts,
  options: ResolvedOptions,
  allowsAwait: boolean,
): Promise<FactoryBuild | undefined> {
  const { build, compiler, root } = facts;
  const files = new ProjectFiles();
  const isAsked = optionsNeedFactories(options);
  const entries = isAsked && !allowsAwait ? [] : await entryFiles(build, root);
  const starts = [
    ...entries.map((file) => ({ file })),
    ...facts.behindEntries(),
    ...otherStarts(build.initialOptions, root),
  ];
  const resolve = resolveFile.bind(undefined, build);
  if (!isAsked && !(await filesNeedFactories(starts, { files, includes: compiler.includes, resolve })))
    return undefined;
  const { version } = build.esbuild;
  if (rankOf(version) < rankOf(OLDEST_FOR_FACTORIES)) {
    throw new Error(
      `spyswap: private modules need esbuild ${OLDEST_FOR_FACTORIES} or later, and this is ${version}. Upgrade it.`,
    );
  }
  return new FactoryBuild(facts, files, allowsAwait ? new Set(entries) : undefined);
}

/** Not `localeCompare`, whose first call takes as long as ten files. */
function rankOf(version: string): number {
  return version.split('.', 3).reduce((rank, part) => rank * 1000 + Number.parseInt(part), 0);
}

function externalLoading(settings: BuildOptions, waits: boolean): ExternalLoading {
  if (formatOf(settings) !== 'esm') return 'require';
  if (!waits) return 'up front';
  return settings.platform === 'node' ? 'import() or require' : 'import()';
}

async function hasTopLevelAwait({ esbuild, initialOptions }: PluginBuild): Promise<boolean> {
  const { target, supported } = initialOptions;
  if (formatOf(initialOptions) !== 'esm') return false;
  if (!target && !supported) return true;
  return succeeds(esbuild.transform('await 0', { format: 'esm', target, supported, logLevel: 'silent' }));
}

function accepts({ esbuild }: PluginBuild, code: string, loader: ScriptLoader): Promise<boolean> {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const attempts = [{}, { tsconfigRaw }].map((more) =>
    esbuild.transform(code, { loader, logLevel: 'silent', ...more }),
  );
  return succeeds(Promise.any(attempts));
}

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}

function serveImporterModules(build: PluginBuild): void {
  build.onResolve({ filter: IMPORTER }, ({ path, importer, resolveDir }) => {
    const { id, code } = importerModule(path, importer);
    return { path: id, namespace: 'spyswap', pluginData: { contents: code, resolveDir } };
  });
  build.onLoad({ filter: /^/, namespace: 'spyswap' }, ({ pluginData }) => pluginData as OnLoadResult);
}
