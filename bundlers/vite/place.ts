import type { VitePlugin } from './config';

/** These make JavaScript of components as late as we run, so their place in the user's list would decide. */
const COMPILES_COMPONENTS = /^(?:vite-plugin-svelte|vite:vue|storybook:)/;

/** Moves our plugin behind the plugins that have to come first. Vite sorts its hooks only after `configResolved`. */
export function moveBehindComponents(plugins: VitePlugin[], isOwn: (plugin: VitePlugin) => boolean): void {
  const own = plugins.findIndex(isOwn);
  const last = plugins.findLastIndex(({ name, enforce }) => enforce === 'post' && COMPILES_COMPONENTS.test(name));
  if (own !== -1 && own < last) plugins.splice(last, 0, ...plugins.splice(own, 1));
}
