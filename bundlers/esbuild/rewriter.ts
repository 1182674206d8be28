import type { BuildOptions, Loader, OnLoadResult, PluginBuild } from 'esbuild';
import type { Compiler } from '../compile/compiler';
import { IMPORTER, importerModule } from '../compile/importer-module';
import { withInlineMap } from '../compile/inline-map';
import { UnparsableError } from '../compile/parse';
import type { Source } from '../compile/source';

type ScriptLoader = 'js' | 'jsx' | 'ts' | 'tsx';

/** Gives what `onLoad` should return for a script, or nothing if esbuild is to read it as it is. */
export type Rewriter = (code: string, file: string, loader: ScriptLoader) => Promise<OnLoadResult | undefined>;

export function isScriptLoader(loader: Loader | undefined): loader is ScriptLoader {
  return loader === 'js' || loader === 'jsx' || loader === 'ts' || loader === 'tsx';
}

export async function createRewriter(build: PluginBuild, compiler: Compiler): Promise<Rewriter> {
  const settings = build.initialOptions;
  const defaultHoist = (await hasTopLevelAwait(build)) ? 'await' : 'require';
  const commonjs = !settings.bundle && formatOf(settings) !== 'esm';
  const skipMap = !settings.sourcemap;
  const deferral = settings.bundle ? 'importer' : undefined;
  serveImporterModules(build);

  return async (code, file, loader) => {
    const language = loader === 'jsx' ? 'js' : loader;
    const source: Source = {
      code,
      file,
      language,
      typesRemain: language !== 'js',
      defaultHoist,
      commonjs,
      skipMap,
      deferral,
    };
    try {
      const rewritten = compiler.compile(source);
      if (!rewritten) return undefined;
      return { contents: withInlineMap(rewritten, source), loader };
    } catch (error) {
      // If the file is wrong, esbuild says so in its own words.
      if (error instanceof UnparsableError && !(await accepts(build, code, loader))) return undefined;
      return { errors: [{ text: (error as Error).message }] };
    }
  };
}

function formatOf({ format, bundle, platform = 'browser' }: BuildOptions): string {
  return format ?? (bundle ? { browser: 'iife', node: 'cjs', neutral: 'esm' }[platform] : 'esm');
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
