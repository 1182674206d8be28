import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { OnStartResult, PluginBuild } from 'esbuild';
import { displayPath } from '../../../rewrite/file-filter';
import type { Start } from '../../factories/demand';
import { textOf } from '../../factories/project-files';
import { formatOf } from '../output-format';
import type { Rewriter } from '../rewriter';
import type { SpecOptions } from './options';
import { findSpecs } from './search';
import type { Found } from './search';
import { checkSettings } from './settings';
import { BUNDLE, LIST, entryText, listText, starterPath, starterText } from './texts';
import type { Extension } from './texts';

const ENTRY = 'spyswap-specs';

/**
 * One bundle for the files that the option `specs` finds, and a starter beside it for each of them. To a runner the
 * starters are ordinary spec files, which it can hand to its workers, and a worker loads the bundle once.
 */
export class SpecBundle {
  private readonly outdir: string;
  private readonly extension: Extension;
  private readonly setUp: string | undefined;
  private found: Found | undefined;

  constructor(
    private readonly build: PluginBuild,
    private readonly root: string,
    private readonly options: SpecOptions,
  ) {
    const settings = build.initialOptions;
    const format = formatOf(settings);
    this.outdir = resolve(root, checkSettings(settings, format, ENTRY));
    this.extension = format === 'esm' ? '.mjs' : '.cjs';
    this.setUp = options.setUp && displayPath(resolve(root, options.setUp), root);
    settings.entryPoints = { [BUNDLE]: ENTRY };
    settings.outExtension = { ...settings.outExtension, '.js': this.extension };
    build.onStart(() => this.check());
    build.onEnd(({ errors }) => {
      if (errors.length === 0) this.writeStarters();
      // In watch mode, the next build looks again.
      this.found = undefined;
    });
  }

  /** The files that the entry point leads to. */
  starts(): Start[] {
    const specs = this.specs.names.map((name) => ({ file: resolve(this.root, name), isSpec: true }));
    return this.setUp ? [{ file: resolve(this.root, this.setUp) }, ...specs] : specs;
  }

  /** The entry point is compiled like any module. Among factories it then needs no facade for each spec. */
  serveEntry(rewriter: Rewriter): void {
    const { build, root } = this;
    build.onResolve({ filter: /^spyswap-specs$/ }, () => ({ path: `${ENTRY}.js`, namespace: ENTRY }));
    build.onLoad({ filter: /^/, namespace: ENTRY }, async (args) => {
      const { names, folders } = this.specs;
      const contents = entryText(names, this.setUp, this.extension);
      const result = await rewriter.script(contents, args, 'js', { resolveDir: root });
      return { contents, ...result, resolveDir: root, watchDirs: folders };
    });
  }

  private get specs(): Found {
    this.found ??= findSpecs(this.options.globs, this.root, this.outdir);
    return this.found;
  }

  /** Among factories a missing module is an error only once it runs, so the build would say nothing. */
  private check(): OnStartResult {
    const { root, setUp, options } = this;
    const errors = [
      this.specs.names.length === 0 &&
        `no file in ${root} matches ${options.globs.join(', ')}. Correct the option 'specs'`,
      setUp && !existsSync(resolve(root, setUp)) && `there is no file ${setUp} in ${root}. Correct the option 'setUp'`,
    ];
    return { errors: errors.filter(Boolean).map((text) => ({ text: `spyswap: ${text}.` })) };
  }

  private writeStarters(): void {
    const { names } = this.specs;
    const files = names.map((name) => [starterPath(name, this.extension), starterText(name, this.extension)] as const);
    for (const [name, text] of [...files, [LIST, listText(names, this.extension)] as const]) {
      const path = join(this.outdir, name);
      if (existsSync(path) && textOf(path) === text) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }
}
