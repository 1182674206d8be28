import { languageOf } from '../bundlers/compile/source';
import { warnIfProduction } from '../rewrite/production';
import { ENTRY_POINT, checkSource, pathOf, readOptions, type CompileOptions } from './compile/arguments';
import { compilerFor } from './compile/compilers';

export type { CompileOptions };

/** A source map of version 3, from the returned code to the given source. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  /** In the language of the source: types, JSX and imports are left to the host. */
  code: string;
  /** `null` if the code is the source as it was given. */
  map: SourceMap | null;
}

/** Rewrites one file, for a host that spyswap has no plugin for. Call it for the tests and for the code under test. */
export function compile(source: string, filename: string | URL, options?: CompileOptions): Compiled {
  checkSource(source);
  const { root, common, runner, ...given } = readOptions(options);
  const file = pathOf(filename, root);
  warnIfProduction(ENTRY_POINT);
  const compiler = compilerFor(common, root);
  if (!compiler.includes(file) || (file.endsWith('.json') && !given.language)) return { code: source, map: null };

  const language = given.language ?? languageOf(file);
  const commonjs = given.format ? given.format === 'commonjs' : common.hoist === 'require' || /\.c[jt]s$/.test(file);
  const rewritten = compiler.compile({
    code: source,
    file,
    language,
    typesRemain: language !== 'js',
    commonjs,
    defaultHoist: commonjs ? 'require' : 'await',
    runner: runner === 'jest' && !commonjs ? 'jest-esm' : runner,
  });
  return { code: rewritten?.code ?? source, map: rewritten?.map ?? null };
}

export default compile;
