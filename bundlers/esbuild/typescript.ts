import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { BuildOptions, Loader, Plugin, PluginBuild } from 'esbuild';
import type { FactorySettings } from '../factories/lower/plan';
import { memoized } from '../factories/project-files';
import type { ProjectFiles } from '../factories/project-files';

type Settings = Pick<FactorySettings, 'keepsUnusedImports' | 'jsxNames'>;

const SHARED_SETTINGS = [
  ...['absWorkingDir', 'tsconfig', 'tsconfigRaw', 'sourcesContent'],
  ...['jsx', 'jsxDev', 'jsxFactory', 'jsxFragment', 'jsxImportSource', 'jsxSideEffects'],
] as (keyof BuildOptions)[];

const PROBE = 'import { unused } from "probe"; probe(<></>);';

/** esbuild's own compile step for one file, under the settings and the tsconfig that the build has for it. */
export class TypeScriptStep {
  private readonly byConfig = new Map<string, Promise<Settings>>();
  private readonly configFolder: (folder: string) => string = memoized((folder) => {
    const hasConfig = ['tsconfig.json', 'jsconfig.json'].some((name) => this.files.has(folder, name));
    return hasConfig || dirname(folder) === folder ? folder : this.configFolder(dirname(folder));
  });

  constructor(
    private readonly build: PluginBuild,
    private readonly files: ProjectFiles,
  ) {}

  /** Asks esbuild, once for each tsconfig, so that no reading of ours can differ from its own. */
  settingsFor(file: string): Promise<Settings> {
    const key = this.files.has(dirname(file), basename(file)) ? this.configFolder(dirname(file)) : '';
    if (!this.byConfig.has(key)) this.byConfig.set(key, this.probe(file));
    return this.byConfig.get(key) as Promise<Settings>;
  }

  async compile(contents: string, file: string, loader: Loader, more: BuildOptions = {}): Promise<string> {
    const { esbuild, initialOptions } = this.build;
    const shared = Object.fromEntries(SHARED_SETTINGS.map((name) => [name, initialOptions[name]]));
    const plugin: Plugin = {
      name: 'text',
      setup: (build) => build.onLoad({ filter: /^/ }, () => ({ contents, loader })),
    };
    const input: BuildOptions = existsSync(file)
      ? { entryPoints: [file], plugins: [plugin] }
      : { stdin: { contents, loader, sourcefile: file } };
    // Nothing is written. Beside the file, the map has the paths that the file's own map would have.
    const output = { outfile: `${file}.out.js`, sourcemap: initialOptions.sourcemap ? ('inline' as const) : false };
    const { outputFiles } = await esbuild.build({
      ...shared,
      ...input,
      ...output,
      ...more,
      write: false,
      logLevel: 'silent',
    });
    return outputFiles?.[0]?.text ?? '';
  }

  private async probe(file: string): Promise<Settings> {
    const jsx = this.build.initialOptions.jsx === 'preserve' ? { jsx: 'transform' as const } : {};
    // A tsconfig that is wrong is the build's to report.
    const code = await this.compile(PROBE, file, 'tsx', { ...jsx, sourcemap: false }).catch(() => '');
    const [, ...names] = /probe\((?:\/\*.*?\*\/ )?([\w$]+)[^(]*\(([\w$]+)/.exec(code) ?? [];
    const isAutomatic = /jsx-(?:dev-)?runtime/.test(code);
    return { keepsUnusedImports: code.includes('"probe"'), jsxNames: isAutomatic ? [] : names };
  }
}
