import { inspect, types } from 'node:util';
import type { Options, ResolvedOptions } from '../../rewrite/options';
import { isPlainObject, resolveCommonOptions } from '../compile/compilers';

/** A value of Jest's `transform`: a package or a path, alone or with its options. */
export type TransformerEntry = string | readonly [name: string, options?: object];

export interface JestOptions extends Options {
  /** The transformer that compiles the files. Default: `babel-jest`. */
  transformer?: TransformerEntry;
}

export interface Settings {
  /** The object that stands in Jest's configuration. */
  written: object;
  /** The wrapped transformer, as the user named it. */
  name: string;
  /** Its own options. */
  config: object;
  /** spyswap's options as they were given, for the Babel plugin and the TypeScript transformer. */
  given: Options;
  options: ResolvedOptions;
}

export const ENTRY_POINT = 'spyswap/jest';
export const DEFAULT_TRANSFORMER = 'babel-jest';

export function readSettings(all: unknown = {}): Settings {
  if (!isPlainObject(all)) throw invalid('options', 'an object', all);
  const { transformer = DEFAULT_TRANSFORMER, ...rest } = all;
  const [name, config = {}, ...more] = [transformer].flat();
  if (typeof name !== 'string' || name === '' || typeof config !== 'object' || more.length > 0) {
    const expected = "a package or a path, alone or with its options, as in ['@swc/jest', { … }]";
    throw invalid("option 'transformer'", expected, transformer);
  }
  const given = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, withPatterns(value)]));
  const options = resolveCommonOptions(given, ENTRY_POINT, ['transformer']);
  return { written: all, name, config: config ?? {}, given, options };
}

/**
 * Jest sends its configuration to the workers as JSON, which has no regular expressions. It has made the transformer in
 * its main process by then. So there each one is given a form in JSON, and in a worker that form is read back.
 */
function withPatterns(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withPatterns);
  if (isPlainObject(value) && typeof value.regExp === 'string') return new RegExp(value.regExp, value.flags as string);
  if (types.isRegExp(value) && !Object.hasOwn(value, 'toJSON')) {
    Reflect.defineProperty(value, 'toJSON', { value: () => ({ regExp: value.source, flags: value.flags }) });
  }
  return value;
}

export function invalid(what: string, expected: string, given: unknown): Error {
  const shown = inspect(given, { depth: 1, breakLength: Infinity });
  return new Error(`spyswap: invalid ${what} for ${ENTRY_POINT}: expected ${expected}, got ${shown}.`);
}

/** Two sets of options could not both hold, and the one that lost would do so without a word. */
export function refuseSecondSetOfOptions({ given }: Settings, other: string, place: string): void {
  const names = Object.keys(given);
  if (names.length === 0) return;
  throw new Error(
    `spyswap: ${other} is listed in ${place}, and would compile the files without the options that you gave to ` +
      `${ENTRY_POINT} (${names.join(', ')}). Remove it there: ${ENTRY_POINT} adds it.`,
  );
}
