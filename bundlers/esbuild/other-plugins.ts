import { resolve } from 'node:path';
import type { BuildOptions, OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { SCRIPT_EXTENSION } from '../compile/source';

export interface Loading {
  root: string;
  /** Whether the options select this file. */
  wants(path: string): boolean;
  /** Loads a file that no other plugin loads. */
  fromDisk(args: OnLoadArgs): Promise<OnLoadResult | undefined>;
  /** Rewrites what another plugin loaded. */
  fromPlugin(args: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult>;
}

type Setup = Plugin['setup'];
type Interceptor = (plugin: Plugin, setup: Setup, build: PluginBuild) => Promise<void>;

const SCRIPT_IMPORT = /^(?:import-statement|require-call|dynamic-import)$/;

const interceptors = new WeakMap<BuildOptions, Interceptor>();
const intercepted = new WeakSet<Plugin>();

/**
 * esbuild has no transform step: the first `onLoad` callback to answer has the file to itself. So the callbacks of later
 * plugins are wrapped, and ours is added after them. Earlier plugins are out of reach, and can only be reported.
 */
export function shareLoading(build: PluginBuild, self: Plugin, given: Loading): void {
  const { plugins, position } = placeAmongPlugins(build, self);
  const later = position === -1 ? [] : plugins.slice(position + 1).filter(makeInterceptable);
  const loading = plugins.length > later.length + 1 || position === -1 ? reportingMissed(build, given) : given;
  const loadTheRest = (last: PluginBuild): void =>
    last.onLoad({ filter: /.*/, namespace: 'file' }, async (args) => {
      const result = await loading.fromDisk(args);
      return result && Object.assign(result, { pluginName: self.name });
    });

  if (later.length === 0) return loadTheRest(build);
  interceptors.set(build.initialOptions, async (plugin, setup, theirs) => {
    await setup.call(plugin, later.includes(plugin) ? rewritingLoads(theirs, loading) : theirs);
    if (plugin === later.at(-1)) loadTheRest(theirs);
  });
}

/** The position is -1 if another plugin has called this one's `setup`. */
export function placeAmongPlugins(build: PluginBuild, self: Plugin): { plugins: Plugin[]; position: number } {
  const plugins = build.initialOptions.plugins ?? [];
  return { plugins, position: plugins.findIndex(({ setup, name }) => setup === self.setup || name === self.name) };
}

/** The wrapper stays, because builds may share a plugin and run at once. It does nothing in a build without spyswap. */
function makeInterceptable(plugin: Plugin): boolean {
  if (intercepted.has(plugin)) return true;
  const { setup } = plugin;
  const wrapper: Setup = (build) => {
    const intercept = build.initialOptions.plugins?.some(({ name }) => name === 'spyswap')
      ? interceptors.get(build.initialOptions)
      : undefined;
    return intercept ? intercept(plugin, setup, build) : setup.call(plugin, build);
  };
  if (typeof setup !== 'function' || !Reflect.set(plugin, 'setup', wrapper)) return false;
  intercepted.add(plugin);
  return true;
}

function rewritingLoads(build: PluginBuild, loading: Loading): PluginBuild {
  return {
    ...build,
    onLoad: (options, callback) =>
      build.onLoad(options, async (args) => {
        const loaded = await callback(args);
        if (loaded?.contents !== undefined) return loading.fromPlugin(args, loaded);
        if (!loaded || loaded.errors?.length || args.namespace !== 'file') return loaded;
        // After an answer without contents, such as a warning, esbuild asks no other plugin and reads the file itself.
        return { ...loaded, ...(await loading.fromDisk(args)) };
      }),
  };
}

/** Warns at the end of each build of the scripts that got into it without passing through `loading`. */
function reportingMissed(build: PluginBuild, loading: Loading): Loading {
  const seen = new Set<string>();
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => {
    const missed = Object.entries(metafile?.inputs ?? {})
      // Imports are listed only in a bundle.
      .filter(([input, { imports }]) =>
        build.initialOptions.bundle
          ? imports.some(({ kind }) => SCRIPT_IMPORT.test(kind))
          : SCRIPT_EXTENSION.test(input),
      )
      .map(([input]) => input.replace(/\?.*| with \{.*/, ''))
      .filter((input) => !/^spyswap(?:-stdin|-specs)?:/.test(input) && input !== build.initialOptions.stdin?.sourcefile)
      .filter((input) => {
        const path = resolve(loading.root, input.replace(/^[\w-]{2,}:/, ''));
        return loading.wants(path) && !seen.has(path);
      });
    seen.clear();
    return { warnings: missed.length > 0 ? [missedWarning(missed)] : [] };
  });
  const note = ({ path }: OnLoadArgs): unknown => seen.add(resolve(loading.root, path));
  return {
    ...loading,
    fromDisk: (args) => (note(args), loading.fromDisk(args)),
    fromPlugin: (args, loaded) => (note(args), loading.fromPlugin(args, loaded)),
  };
}

function missedWarning([first, ...others]: string[]): PartialMessage {
  const files = others.length > 0 ? `${first} and ${others.length} more` : first;
  return {
    text:
      `spyswap: another plugin loaded ${files} first, so mocks do not reach the imports there. ` +
      "List spyswap() first in 'plugins', or add the files to its 'exclude' option.",
  };
}
