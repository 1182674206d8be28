import { resolveOptions } from '../../rewrite/options';
import { createCompiler } from '../compile/compiler';
import { hasMapComment, withInlineMap } from '../compile/inline-map';
import { languageOf } from '../compile/source';
import type { Source } from '../compile/source';
import { packageAround } from '../compile/package-json';
import { exportNamesNote } from './commonjs-names';
import { IMPORT_DEFINITION, IMPORT_FUNCTION } from './single-copy';

/** A file may pass several of the hooks, with another loader between them. Minifiers keep this kind of comment. */
const STAMP = '/*! rewritten by spyswap/register */';

/** How the code will run. Node reads the export names of `imported-commonjs` from it, and `detected` goes by syntax. */
export type Format = 'module' | 'commonjs' | 'imported-commonjs' | 'tsx-commonjs' | 'detected';

/** The files that have passed a hook in this thread. */
export const loadedFiles = new Set<string>();

export interface LoaderRewriter {
  includes(file: string): boolean;
  /** The code to run in place of `code`, with its source map in it. */
  rewrite(code: string, file: string, format: Format): string;
}

export function createLoaderRewriter(): LoaderRewriter {
  // `--import` takes no arguments, so the options are in package.json.
  const { root, fields } = packageAround(process.cwd());
  const resolved = resolveOptions(fields.spyswap, 'spyswap/register');
  const compiler = createCompiler(resolved, root);
  return {
    includes: compiler.includes,
    rewrite(code, file, format) {
      loadedFiles.add(file);
      if (code.includes(STAMP)) return code;
      const commonjs = format.endsWith('commonjs');
      const language = languageOf(file);
      const source: Source = {
        code,
        file,
        language,
        // A source map shows that a loader such as tsx has been here first.
        typesRemain: language !== 'js' && !hasMapComment(code),
        commonjs,
        babelOnly: true,
        importWith: format === 'tsx-commonjs' ? IMPORT_FUNCTION : undefined,
        defaultHoist: commonjs ? 'require' : 'await',
        // Bun reads no source map from a plugin.
        skipMap: Boolean(process.versions.bun),
      };
      const rewritten = compiler.compile(source);
      if (!rewritten) return code;
      if (!commonjs && rewritten.required.length > 0 && !process.versions.bun) {
        throw new Error(`spyswap: hoist: 'require' cannot work in ${file}, which is an ES module. Remove the option.`);
      }
      const definition = rewritten.code.includes(IMPORT_FUNCTION) ? IMPORT_DEFINITION : '';
      const names = format === 'imported-commonjs' ? exportNamesNote(code) : '';
      return withInlineMap({ ...rewritten, code: `${rewritten.code}${definition}${names}\n${STAMP}` }, source);
    },
  };
}
