import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { resolveOptions } from '../../rewrite/options';
import { createCompiler } from '../compile/compiler';
import { hasMapComment, withInlineMap } from '../compile/inline-map';
import { languageOf } from '../compile/source';
import type { Source } from '../compile/source';

/** A file may pass several of the hooks, with another loader between them. Minifiers keep this kind of comment. */
const STAMP = '/*! rewritten by spyswap/register */';

/** How the code will run: as an ES module, as CommonJS, or as whichever its syntax says. */
export type Format = 'module' | 'commonjs' | 'detected';

export interface LoaderRewriter {
  includes(file: string): boolean;
  /** The code to run in place of `code`, with its source map in it. */
  rewrite(code: string, file: string, format: Format): string;
}

export function createLoaderRewriter(): LoaderRewriter {
  const { root, options } = projectOptions(process.cwd());
  const resolved = resolveOptions(options, 'spyswap/register');
  const compiler = createCompiler(resolved, root);
  return {
    includes: compiler.includes,
    rewrite(code, file, format) {
      if (code.includes(STAMP)) return code;
      const language = languageOf(file);
      const source: Source = {
        code,
        file,
        language,
        // A source map shows that a loader such as tsx has been here first.
        typesRemain: language !== 'js' && !hasMapComment(code),
        commonjs: format === 'commonjs',
        defaultHoist: format === 'commonjs' ? 'require' : 'await',
        // Bun reads no source map from a plugin.
        skipMap: Boolean(process.versions.bun),
      };
      const rewritten = compiler.compile(source);
      if (!rewritten) return code;
      if (format !== 'commonjs' && rewritten.required.length > 0 && !process.versions.bun) {
        throw new Error(`spyswap: hoist: 'require' cannot work in ${file}, which is an ES module. Remove the option.`);
      }
      return withInlineMap({ ...rewritten, code: `${rewritten.code}\n${STAMP}` }, source);
    },
  };
}

/** `--import` takes no arguments, so the options are the `spyswap` field of the nearest package.json. */
function projectOptions(start: string): { root: string; options: unknown } {
  for (let root = start; ; root = dirname(root)) {
    const manifest = join(root, 'package.json');
    if (existsSync(manifest)) return { root, options: readField(manifest) };
    if (dirname(root) === root) return { root: start, options: undefined };
  }
}

function readField(manifest: string): unknown {
  try {
    return (JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as { spyswap?: unknown }).spyswap;
  } catch (cause) {
    throw new Error(`spyswap: cannot read the options in ${manifest}: ${(cause as Error).message}`, { cause });
  }
}
