import type { PluginBuild } from 'esbuild';
import { resolveOptions } from '../rewrite/options';
import { setUp } from './esbuild/set-up';
import { splitOptions } from './esbuild/specs/options';
import type { EsbuildOptions } from './esbuild/specs/options';
import type { EsbuildPlugin } from './plugin-types';

/** The esbuild plugin. List it before other plugins that load scripts. */
export default function spyswap(options?: EsbuildOptions): EsbuildPlugin {
  // Not through unplugin, whose adapter ignores the `loader` option and takes files away from other plugins.
  const { shared, specs } = splitOptions(options);
  const resolved = resolveOptions(shared, 'spyswap/esbuild');
  const plugin: EsbuildPlugin = {
    name: 'spyswap',
    setup: (build) => setUp(build as PluginBuild, plugin, resolved, {}, specs),
  };
  return plugin;
}
