import type { Options } from '../rewrite/options';
import type { NamedPlugin } from './plugin-types';
import { vitePlugin } from './vite/plugin';

/** The plugin for Vite and Vitest. */
export default function spyswap(options?: Options): NamedPlugin {
  return vitePlugin(options);
}
