import { createWebpackPlugin } from 'unplugin';
import type { Options } from '../rewrite/options';
import { postLoader } from './webpack/post-loader';
import type { WebpackPlugin } from './plugin-types';

/** The webpack plugin. */
export default function spyswap(options?: Options): WebpackPlugin {
  return createWebpackPlugin(postLoader(options, 'spyswap/webpack'))();
}
