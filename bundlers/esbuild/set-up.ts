import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { ResolvedOptions } from '../../rewrite/options';
import { warnIfProduction } from '../../rewrite/production';
import { createCompiler } from '../compile/compiler';
import type { Compiler } from '../compile/compiler';
import { NeedsFactoriesError } from '../factories/demand';
import type { Start } from '../factories/demand';
import { stdinFile } from './entry-points';
import type { Framework } from './framework';
import { createRewriter, isScriptLoader } from './rewriter';
import type { Rewriter } from './rewriter';
import { placeAmongPlugins, shareLoading } from './other-plugins';
import type { SpecOptions } from './specs/options';
import { SpecBundle } from './specs/spec-bundle';
import { VirtualModules } from './virtual-modules';

const IDLE_MILLISECONDS = 15;
const STDIN = 'spyswap-stdin';

const DEFAULT_LOADERS: Record<string, Loader> = {
  ...{ '.js': 'js', '.mjs': 'js', '.cjs': 'js', '.jsx': 'jsx' },
  ...{ '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx' },
};

export async function setUp(
  build: PluginBuild,
  plugin: Plugin,
  options: ResolvedOptions,
  framework: Framework = {},
  specOptions?: SpecOptions,
): Promise<void> {
  const settings = build.initialOptions;
  warnIfProduction('spyswap/esbuild', isProduction(settings));
  const root = settings.absWorkingDir ?? process.cwd();
  const specs = specOptions && new SpecBundle(build, root, specOptions);
  const behindEntries = (): Start[] => specs?.starts() ?? [];
  const created = createCompiler(options, root);
  const compiler = cachingWhenIdle(framework.adapt?.(created) ?? created, build);
  const loaderOf = loaderLookup(settings);
  const { plugins, position } = placeAmongPlugins(build, plugin);
  const otherPlugins = position !== 0 ? 'earlier' : plugins.length > 1 ? 'later' : 'none';
  const hasScriptLoader = (path: string): boolean => isScriptLoader(loaderOf(path));
  const virtual = new VirtualModules(build);
  const facts = { build, root, compiler, virtual, hasScriptLoader, otherPlugins, framework, behindEntries } as const;
  const rewriter = await createRewriter(facts, options);

  specs?.serveEntry(rewriter);
  await rewriteStdin(build, rewriter, virtual, root);
  shareLoading(build, plugin, {
    root,
    wants: compiler.includes,
    async fromDisk(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
      const { path, with: attributes } = args;
      const loader = loaderOf(path);
      if (!isScriptLoader(loader) || attributes?.type || !compiler.includes(path)) return rewriter.other(args);
      return rewriter.script(readFileSync(path, 'utf8'), args, loader);
    },
    async fromPlugin(args: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult> {
      const loader = loaded.loader === 'default' ? loaderOf(args.path) : (loaded.loader ?? 'js');
      if (!isScriptLoader(loader) || !compiler.includes(args.path)) return rewriter.other(args) ?? loaded;
      const result = await rewriter.script(Buffer.from(loaded.contents ?? '').toString(), args, loader, loaded);
      const errors = [...(loaded.errors ?? []), ...(result?.errors ?? [])];
      return { ...loaded, ...result, errors, watchDirs: [...(loaded.watchDirs ?? []), ...(result?.watchDirs ?? [])] };
    },
  });
}

/** While esbuild links and prints, this process has nothing else to do. Until then esbuild is waiting for it. */
function cachingWhenIdle(compiler: Compiler, build: PluginBuild): Compiler {
  const write = compiler.putOffCaching();
  const timer = setTimeout(write, IDLE_MILLISECONDS).unref();
  build.onEnd(write);
  return {
    ...compiler,
    compile(source) {
      const rewritten = compiler.compile(source);
      timer.refresh();
      return rewritten;
    },
  };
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

/** No hook sees the `stdin` entry. If it needs private modules, it becomes an import of a module that one does see. */
async function rewriteStdin(
  build: PluginBuild,
  rewriter: Rewriter,
  virtual: VirtualModules,
  root: string,
): Promise<void> {
  const settings = build.initialOptions;
  const { stdin } = settings;
  const loader = stdin?.loader ?? 'js';
  if (!stdin || !isScriptLoader(loader)) return;
  const code = Buffer.from(stdin.contents).toString();
  const place = { path: stdinFile(settings, root), namespace: STDIN, suffix: '', pluginData: undefined };
  const resolveDir = resolve(root, stdin.resolveDir ?? '');
  const result = await rewriter.script(code, { ...place, with: {} }, loader);
  if (result?.errors?.[0]?.detail instanceof NeedsFactoriesError) {
    build.onLoad({ filter: /^/, namespace: STDIN }, async (args) => ({
      ...(await rewriter.script(code, args, loader, { resolveDir })),
      resolveDir,
    }));
    // The comment is for the search that decides whether the build needs factories.
    settings.stdin = { ...stdin, contents: `export * from ${virtual.forPlace(place)}; // Spy.replaceModule()` };
  } else if (result?.errors) throw new Error(result.errors[0]?.text);
  else if (result?.contents) settings.stdin = { ...stdin, contents: result.contents };
}
