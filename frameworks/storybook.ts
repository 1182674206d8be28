import { join, resolve } from 'node:path';
import { createWebpackPlugin } from 'unplugin';
import { vitePlugin } from '../bundlers/vite/plugin';
import { postLoader } from '../bundlers/webpack/post-loader';
import { resolveOptions } from '../rewrite/options';
import type { Options } from '../rewrite/options';
import { previewFileIn, StorybookFramework } from './storybook/framework';
import { StoriesFiles, type StoriesEntry } from './storybook/stories-files';

// The addon `spyswap/storybook`. Storybook calls these exports by their names.

const NAME = 'spyswap/storybook';

/** What Storybook passes to a preset. The addon's own options are mixed into it, and are whole in the list. */
interface PresetContext {
  configDir: string;
  presets: { apply(extension: string, start: unknown): Promise<unknown> };
  presetsList: { preset: Record<string, unknown>; options?: object }[];
}

interface BuilderConfig {
  plugins?: unknown[];
}

export async function viteFinal<Config extends BuilderConfig>(config: Config, context: PresetContext): Promise<Config> {
  const plugin = vitePlugin(optionsIn(context), await frameworkFor(context));
  return {
    ...config,
    plugins: [...(config.plugins ?? []), { name: 'spyswap:storybook', config: viteSettings }, plugin],
  };
}

export async function webpackFinal<Config extends BuilderConfig & { context?: string }>(
  config: Config,
  context: PresetContext,
): Promise<Config> {
  const framework = await frameworkFor(context);
  const options = framework.adapt(optionsIn(context) ?? {}, { root: config.context ?? process.cwd(), bundles: true });
  const plugin = createWebpackPlugin(postLoader(options, NAME, framework))();
  return { ...config, plugins: [...(config.plugins ?? []), plugin] };
}

/** A preview file imports the runner itself, since one that is made with `definePreview` ignores this list. */
export function previewAnnotations(entries: unknown[] = [], { configDir }: PresetContext): unknown[] {
  return previewFileIn(resolve(configDir)) ? entries : [join(__dirname, 'storybook-runner.mjs'), ...entries];
}

async function frameworkFor({ configDir, presets }: PresetContext): Promise<StorybookFramework> {
  const stories = (await presets.apply('stories', [])) as StoriesEntry[];
  return new StorybookFramework(new StoriesFiles(stories, resolve(configDir)), resolve(configDir));
}

function optionsIn({ presetsList }: PresetContext): Options | undefined {
  const { options = {} } = presetsList.find(({ preset }) => preset.viteFinal === viteFinal) ?? {};
  resolveOptions(options, NAME);
  return Object.keys(options).length > 0 ? options : undefined;
}

/** Found late, the package would reload the page. It is plain ES modules already. */
function viteSettings(): object {
  return { optimizeDeps: { exclude: ['spyswap'] } };
}
