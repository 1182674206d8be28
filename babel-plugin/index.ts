import type { BabelFile, ConfigAPI, PluginObj, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { CompileError } from '../rewrite/diagnostics';
import { createFileFilter, createIsolateFilter, displayPath, type FileFilter } from '../rewrite/file-filter';
import { resolveOptions, type Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import type { RewriteResult } from '../rewrite/rewrite-file';
import { mockFoldersFor } from '../rewrite/runner-mocks/mock-folders';
import { isTooLarge, tooLarge } from '../rewrite/size-limit';
import { nameDependencies, showInCacheKeys } from './host-caches';
import { moveAheadOfModuleTransform, otherPluginsOf } from './other-plugins';
import { prepareProgram, type PluginHost } from './prepare';
import { rewriteProgram, type BabelHost } from './rewrite-program';
import type { Types } from './site';

type Api = ConfigAPI & { types: Types };

const NAME = 'spyswap';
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
  const filters = new Map<string, [includes: FileFilter, isolates: FileFilter]>();
  const loadsLate = api.caller((caller) => caller?.name === 'babel-jest');
  const runsModules = api.caller((caller) => caller?.supportsStaticESM === true);

  if (api.caller((caller) => caller?.name === 'babel-loader')) nameDependencies(api);
  // spyswap/jest counts paths from Jest's rootDir.
  const givenRoot = api.caller((caller) => (caller as { spyswapRoot?: string } | undefined)?.spyswapRoot);
  /** That of the file which is about to be parsed. */
  let nextRoot = process.cwd();

  function filtersIn(root: string): [includes: FileFilter, isolates: FileFilter] {
    const both = filters.get(root) ?? [createFileFilter(options, root), createIsolateFilter(options, root)];
    filters.set(root, both);
    return both;
  }

  /** Babel shows the text only to a plugin that may want to parse it. This one leaves that to others. */
  function parserOverride(code: string, parserOptions: { sourceFileName?: string }): void {
    const filename = parserOptions.sourceFileName;
    if (!isTooLarge(code) || !filtersIn(nextRoot)[0](filename)) return;
    throw tooLarge(code, filename && displayPath(filename, nextRoot));
  }

  function hostFor(file: BabelFile): PluginHost | undefined {
    const { filename, cwd } = file.opts;
    const root = givenRoot ?? cwd ?? process.cwd();
    const [includes, isolates] = filtersIn(root);
    if (!includes(filename ?? undefined)) return undefined;
    const others = otherPluginsOf(file);
    const jest = runsModules && !others.commonjs ? 'jest-esm' : 'jest';
    return {
      runner: loadsLate ? jest : undefined,
      mockFolders: loadsLate && jest === 'jest' ? undefined : mockFoldersFor(options, root),
      others,
      types: api.types,
      filename: filename ? displayPath(filename, root) : undefined,
      options,
      isolated: isolates(filename ?? undefined),
      loadsLate,
      commonjs: others.commonjs,
      interop: others.interop,
      defaultHoist: requires ? 'require' : 'await',
      typesRemain: others.parsesTypes && !others.stripsTypes,
      programPath: () => file.path,
    };
  }

  const plugin: PluginObj = {
    name: NAME,
    manipulateOptions(config: TransformOptions) {
      nextRoot = givenRoot ?? config.cwd ?? process.cwd();
      moveAheadOfModuleTransform(config, NAME);
    },
    pre(file) {
      const host = hostFor(file);
      if (!host) return;
      const canWait = withCodeFrame(file, () => prepareProgram(file.path.node, file.code, host));
      if (!canWait && rewrite(file, { ...host, typesRemain: host.others.parsesTypes }).changed) file.path.scope.crawl();
    },
    visitor: {
      Program: {
        // On exit macros, JSX and type stripping have done their work, and coverage has counted the original code.
        exit(_, { file }) {
          const host = hostFor(file);
          if (host && rewrite(file, host).changedScope) file.path.scope.crawl();
        },
      },
    },
  };
  return { ...plugin, parserOverride };
}

showInCacheKeys(spyswap);

function rewrite(file: BabelFile, host: BabelHost): RewriteResult {
  const program = file.path.node;
  const before = new Set(program.body);
  const result = withCodeFrame(file, () => rewriteProgram(program, host));
  if (result.changed) placeHelpersAtEnd(program, before);
  return result;
}

/**
 * The generator maps a node without a position to the last one that it saw. After a lowered enum or class that lies
 * inside the file, and V8's coverage would count the helpers as functions of that line.
 */
function placeHelpersAtEnd({ body, loc }: t.Program, before: ReadonlySet<t.Node>): void {
  const first = body[body.findLastIndex((statement) => before.has(statement) || statement.loc) + 1];
  if (first && loc) first.loc = { ...loc, start: loc.end };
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
