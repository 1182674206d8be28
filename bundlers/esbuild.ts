import type { PluginBuild } from 'esbuild';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { setUp } from './esbuild/set-up';
import type { EsbuildPlugin } from './plugin-types';

/** The esbuild plugin. List it before other plugins that load scripts. */
export default function spyswap(options?: Options): EsbuildPlugin {
  // Not through unplugin, whose adapter ignores the `loader` option and takes files away from other plugins.
  const resolved = resolveOptions(options, 'spyswap/esbuild');
  const plugin: EsbuildPlugin = { name: 'spyswap', setup: (build) => setUp(build as PluginBuild, plugin, resolved) };
  return plugin;
}
