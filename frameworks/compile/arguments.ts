import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import type { Options, ResolvedOptions } from '../../rewrite/options';
import { isPlainObject, resolveCommonOptions } from './compilers';

/** What a host knows, and spyswap cannot see in one file. */
export interface HostOptions {
  /** The form in which the host runs the file. Default: `commonjs` for `.cjs`, `.cts` and `hoist: 'require'`, else `module`. */
  format?: 'module' | 'commonjs';
  /** The grammar of `source`. Give `js` if the types are stripped already. Default: by the file's extension. */
  language?: 'js' | 'ts' | 'tsx';
  /** The folder from which globs and the paths in messages count. Default: the working directory. */
  root?: string;
  /** The runner whose own loader runs the output, and whose `jest.mock` or `vi.mock` therefore works. */
  runner?: 'jest' | 'vitest';
}

export interface CompileOptions extends Options, HostOptions {}

export const ENTRY_POINT = 'spyswap/compile';

const CHOICES = { format: ['module', 'commonjs'], language: ['js', 'ts', 'tsx'], runner: ['jest', 'vitest'] };
const OWN_NAMES = [...Object.keys(CHOICES), 'root'];

export function checkSource(source: unknown): void {
  if (typeof source !== 'string') throw invalid('source', 'the text of the file, as a string', source);
}

/** The absolute path of a file that is given by a path from `root` or by a URL. */
export function pathOf(filename: unknown, root: string): string {
  const name = filename instanceof URL ? filename.href : filename;
  if (typeof name !== 'string' || name === '') throw invalid('filename', "the file's path or its file: URL", filename);
  return name.startsWith('file:') ? fileURLToPath(name) : resolve(root, name);
}

export function readOptions(given: unknown = {}): HostOptions & { root: string; common: ResolvedOptions } {
  if (!isPlainObject(given)) throw invalid('options', 'an object', given);
  const { format, language, runner, root = '.', ...common } = given;
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (given[name] === undefined || choices.includes(given[name] as string)) continue;
    throw invalid(`option '${name}'`, `one of '${choices.join("', '")}'`, given[name]);
  }
  if (typeof root !== 'string') throw invalid("option 'root'", 'the path of a folder', root);
  const host = { format, language, runner } as HostOptions;
  return { ...host, root: resolve(root), common: resolveCommonOptions(common, ENTRY_POINT, OWN_NAMES) };
}

function invalid(what: string, expected: string, given: unknown): TypeError {
  const shown = Buffer.isBuffer(given) ? 'a Buffer' : inspect(given, { depth: 0, breakLength: Infinity });
  return new TypeError(`spyswap: invalid ${what} for ${ENTRY_POINT}: expected ${expected}, got ${shown}.`);
}
