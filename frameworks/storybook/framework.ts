import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Compiler } from '../../bundlers/compile/compiler';
import { fileOf } from '../../bundlers/compile/module-ids';
import { textOf } from '../../bundlers/factories/project-files';
import { literal } from '../../bundlers/factories/record-text';
import type { Build, Framework } from '../../bundlers/framework';
import { displayPath } from '../../rewrite/file-filter';
import type { Options } from '../../rewrite/options';
import { assertReachesCode } from './reach';
import type { StoriesFiles } from './stories-files';

const RUNNER = 'spyswap/storybook/runner';
const UNDER_VITEST =
  "import { beforeEach as __beforeStory } from 'vitest'; " +
  "import { composeStory as __composeStory } from 'storybook/preview-api'; " +
  `import { cleanUpUnderOwnMocks as __cleanUp } from '${RUNNER}'; __cleanUp(__beforeStory, __composeStory);`;
const EXTENSIONS = ['js', 'ts', 'jsx', 'tsx', 'mjs', 'mts', 'cjs', 'cts'];
/** The entry and the list of stories, which the two builders make up. */
const BUILDERS_OWN = /(?:^|\/)virtual:\/?@storybook\/|[\\/]storybook-(?:stories|config-entry)\.js$/;

export function previewFileIn(configDir: string): string | undefined {
  return EXTENSIONS.map((extension) => join(configDir, `preview.${extension}`)).find(existsSync);
}

/** What Storybook adds to the plugin of either builder. */
export class StorybookFramework implements Framework {
  private build: Build = { root: process.cwd(), bundles: false };
  private readonly preview: string | undefined;

  constructor(
    private readonly stories: StoriesFiles,
    configDir: string,
  ) {
    this.preview = previewFileIn(configDir);
  }

  /** A bundler cannot find the stories from its entry. An `isolate` that names no file readies it for private modules. */
  adapt(options: Options, build: Build): Options {
    this.build = build;
    const files = (): string[] => [...(this.preview ? [this.preview] : []), ...this.stories.list()];
    if (!build.bundles || options.isolate || options.runnerMocks) return options;
    return files().some((file) => /\breplaceModule\b/.test(textOf(file))) ? { ...options, isolate: [] } : options;
  }

  owns(file: string): boolean {
    return BUILDERS_OWN.test(file);
  }

  needsPreparing(id: string): boolean {
    return this.isPreview(id) || (!/^\0|[?&]type=|[?&](?:raw|url)\b/.test(id) && this.stories.has(fileOf(id)));
  }

  prepare(code: string, id: string, compiler: Compiler): string {
    if (!this.needsPreparing(id)) return code;
    const file = fileOf(id);
    const isStories = !this.isPreview(id) && compiler.includes(file);
    const isSupport = (other: string): boolean =>
      dirname(other) === dirname(this.preview ?? '') || this.stories.has(other);
    if (isStories) assertReachesCode(code, file, compiler, isSupport, this.build.root);
    // There the stories are tests already.
    if (this.build.runner === 'vitest') return isStories ? `${code}\n${UNDER_VITEST}\n` : code;
    if (this.isPreview(id)) return `${code}\n${isEsModule(code) ? `import '${RUNNER}';` : `require('${RUNNER}');`}\n`;
    return isStories ? `${code}\n${this.ending(file)}\n` : code;
  }

  private isPreview(id: string): boolean {
    return !id.startsWith('\0') && resolve(fileOf(id)) === this.preview;
  }

  private ending(file: string): string {
    const importPath = displayPath(file).replace(/^(?!\.\.\/)/, './');
    return (
      `import { Spy as __storiesSpy } from 'spyswap'; import { describe as __stories } from '${RUNNER}'; ` +
      `__stories(${literal(importPath)}, { file: ${literal(displayPath(file, this.build.root))}, Spy: __storiesSpy });`
    );
  }
}

function isEsModule(code: string): boolean {
  return !/\bmodule\.exports\s*=/.test(code);
}
