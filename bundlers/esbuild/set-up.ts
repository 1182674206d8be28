import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { ResolvedOptions } from '../../rewrite/options';
import { warnIfProduction } from '../../rewrite/production';
import { createCompiler } from '../compile/compiler';
import { createRewriter, isScriptLoader } from './rewriter';
import type { Rewriter } from './rewriter';
import { shareLoading } from './other-plugins';

const DEFAULT_LOADERS: Record<string, Loader> = {
  ...{ '.js': 'js', '.mjs': 'js', '.cjs': 'js', '.jsx': 'jsx' },
  ...{ '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx' },
};

export async function setUp(build: PluginBuild, plugin: Plugin, options: ResolvedOptions): Promise<void> {
  const settings = build.initialOptions;
  warnIfProduction('spyswap/esbuild', isProduction(settings));
  const root = settings.absWorkingDir ?? process.cwd();
  const compiler = createCompiler(options, root);
  const rewriter = await createRewriter(build, compiler);
  const loaderOf = loaderLookup(settings);

  await rewriteStdin(settings, rewriter, root);
  shareLoading(build, plugin, {
    root,
    wants: compiler.includes,
    async fromDisk({ path, with: attributes }: OnLoadArgs): Promise<OnLoadResult | undefined> {
      const loader = loaderOf(path);
      if (!isScriptLoader(loader) || attributes?.type || !compiler.includes(path)) return undefined;
      return rewriter(readFileSync(path, 'utf8'), path, loader);
    },
    async fromPlugin({ path }: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult> {
      const loader = loaded.loader === 'default' ? loaderOf(path) : (loaded.loader ?? 'js');
      if (!isScriptLoader(loader) || !compiler.includes(path)) return loaded;
      const result = await rewriter(Buffer.from(loaded.contents ?? '').toString(), path, loader);
      return { ...loaded, ...result, errors: [...(loaded.errors ?? []), ...(result?.errors ?? [])] };
    },
  });
}

function isProduction({ define }: BuildOptions): boolean {
  const defined = define?.['process.env.NODE_ENV'];
  return (defined?.slice(1, -1) ?? process.env.NODE_ENV) === 'production';
}

/** As in esbuild, the longest extension that has a loader decides. */
function loaderLookup(settings: BuildOptions): (path: string) => Loader | undefined {
  return (path) => {
    const parts = basename(path).split('.');
    const extensions = parts.length === 1 ? [''] : parts.slice(1).map((_, i) => `.${parts.slice(i + 1).join('.')}`);
    return extensions.map((extension) => settings.loader?.[extension] ?? DEFAULT_LOADERS[extension]).find(Boolean);
  };
}

/** No hook sees the `stdin` entry. */
async function rewriteStdin(settings: BuildOptions, rewriter: Rewriter, root: string): Promise<void> {
  const { stdin } = settings;
  const loader = stdin?.loader ?? 'js';
  if (!stdin || !isScriptLoader(loader)) return;
  const file = resolve(root, stdin.resolveDir ?? '', stdin.sourcefile ?? '<stdin>');
  const result = await rewriter(Buffer.from(stdin.contents).toString(), file, loader);
  if (result?.errors) throw new Error(result.errors[0]?.text);
  if (result?.contents) settings.stdin = { ...stdin, contents: result.contents };
}
