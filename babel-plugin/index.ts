import type { BabelFile, ConfigAPI, PluginObj } from '@babel/core';
import { CompileError } from '../rewrite/diagnostics';
import { createFileFilter, displayPath, type FileFilter } from '../rewrite/file-filter';
import { resolveOptions, type Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { prepareProgram } from './prepare';
import { rewriteProgram, type BabelHost } from './rewrite-program';
import type { Types } from './site';

type Api = ConfigAPI & { types: Types };

const ENTRY_POINT = 'spyswap/babel-plugin';

/**
 * The Babel plugin: `plugins: ['spyswap/babel-plugin']`.
 * Babel is its only caller, so the signature names no Babel type, which users would have to install.
 */
export default function spyswap(babel: unknown, given?: Options): object {
  const api = babel as Api;
  api.assertVersion('^7.0.0 || ^8.0.0-0');
  const options = resolveOptions(given, ENTRY_POINT);
  warnIfProduction(ENTRY_POINT, api.env('production'));
  // Karma, the main user of babel-loader in tests, does not wait for an entry with top-level `await`.
  const requires = api.caller((caller) => caller?.name === 'babel-loader' || caller?.supportsTopLevelAwait === false);
  const filters = new Map<string, FileFilter>();

  function hostFor(file: BabelFile): BabelHost | undefined {
    const { filename, cwd } = file.opts;
    const root = cwd ?? process.cwd();
    const filter = filters.get(root) ?? createFileFilter(options, root);
    filters.set(root, filter);
    if (!filter(filename ?? undefined)) return undefined;
    return {
      types: api.types,
      filename: filename ? displayPath(filename, root) : undefined,
      options,
      commonjs: moduleFormatOf(file) === 'commonjs',
      defaultHoist: requires ? 'require' : 'await',
      typesRemain: keepsTypes(file),
      programPath: () => file.path,
    };
  }

  const plugin: PluginObj = {
    name: 'spyswap',
    pre(file) {
      const host = hostFor(file);
      if (host) withCodeFrame(file, () => prepareProgram(file.path.node, file.code, host));
    },
    visitor: {
      Program: {
        // On exit macros, JSX and type stripping have done their work, and coverage has counted the original code.
        exit(path, { file }) {
          const host = hostFor(file);
          const result = host && withCodeFrame(file, () => rewriteProgram(path.node, host));
          if (result?.replacedImports) path.scope.crawl();
        },
      },
    },
  };
  return plugin;
}

/** The module transforms announce themselves under this key, before any visitor runs. */
function moduleFormatOf(file: BabelFile): unknown {
  return (file as BabelFile & { get(key: string): unknown }).get('@babel/plugin-transform-modules-*');
}

/** TypeScript is parsed but not stripped, as when Babel runs ahead of another compiler. */
function keepsTypes({ opts }: BabelFile): boolean {
  const names = (opts.plugins ?? []).map((plugin) => (plugin as { key?: string }).key);
  const parses = opts.parserOpts?.plugins?.some((plugin) => [plugin].flat()[0] === 'typescript');
  return parses === true && !names.includes('transform-typescript');
}

function withCodeFrame<Result>(file: BabelFile, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof CompileError) || !error.position) throw error;
    const start = { line: error.position.line, column: error.position.column - 1 };
    throw file.hub.buildError({ loc: { start } } as never, error.message, Error as never);
  }
}
