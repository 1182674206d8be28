import { createRspackPlugin } from 'unplugin';
import type { Options } from '../rewrite/options';
import { postLoader } from './webpack/post-loader';
import type { WebpackPlugin } from './plugin-types';

/** The Rspack plugin. */
export default function spyswap(options?: Options): WebpackPlugin {
  return createRspackPlugin(postLoader(options, 'spyswap/rspack'))();
}
