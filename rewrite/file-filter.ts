import { isAbsolute, relative, resolve, win32 } from 'node:path';
import picomatch from 'picomatch';
import type { ResolvedOptions } from './options';

/** Whether a file is to be compiled. A file without a name, as in a direct call to a compiler, always is. */
export type FileFilter = (filename: string | undefined) => boolean;

/** A file's path in both forms, with forward slashes. */
interface Place {
  absolute: string;
  fromRoot: string;
}

type Matcher = (place: Place) => boolean;
type Pattern = string | RegExp;

const NODE_MODULES = /(?:^|\/)node_modules\//;
/** Absolute, and with nothing to normalise. */
const PLAIN_PATH = /^(?:\/[^/\\.][^/\\]*|\/\.[^/\\.][^/\\]*)+$/;
const WINDOWS_PATH = /^[a-z]:[\\/]/i;

/**
 * A glob is matched against the path from `root`, a regular expression against the absolute path. Both see forward
 * slashes. A folder covers the files below it, and a glob that starts with `!` takes files out of its list again.
 */
export function createFileFilter(
  { include, exclude }: Pick<ResolvedOptions, 'include' | 'exclude'>,
  root: string = process.cwd(),
): FileFilter {
  const isIncluded = include ? matcherForAll(include) : () => true;
  const isExcluded = exclude ? matcherForAll(exclude) : packagesApartFrom(include ?? []);
  return (filename) => {
    if (!filename) return true;
    const absolute = withSlashes(isAbsolutePath(filename) ? filename : resolve(root, filename));
    const place = { absolute, fromRoot: displayPath(absolute, root) };
    return !isExcluded(place) && isIncluded(place);
  };
}

/** Whether the option `isolate` names a file. */
export function createIsolateFilter({ isolate }: ResolvedOptions, root?: string): FileFilter {
  return isolate && isolate !== true
    ? createFileFilter({ include: isolate, exclude: [] }, root)
    : () => isolate === true;
}

/** The path that messages and emitted code show: from `root`, so that output is the same on every machine. */
export function displayPath(filename: string, root: string = process.cwd()): string {
  // `relative` resolves both paths first, which is dear when each import of a build asks.
  if (filename.startsWith(`${root}/`) && PLAIN_PATH.test(filename)) return filename.slice(root.length + 1);
  if (WINDOWS_PATH.test(filename) && WINDOWS_PATH.test(root)) return withSlashes(win32.relative(root, filename));
  return withSlashes(isAbsolute(filename) ? relative(root, filename) : filename);
}

/** The default exclusion, which yields to an `include` that asks for a package. */
function packagesApartFrom(include: readonly Pattern[]): Matcher {
  const asked = include.filter((pattern) => !isNegated(pattern) && String(pattern).includes('node_modules'));
  const matchers = asked.map(matcherFor);
  return (place) => NODE_MODULES.test(pathToSearch(place)) && !matchers.some((matches) => matches(place));
}

function matcherForAll(patterns: readonly Pattern[]): Matcher {
  const wanted = patterns.filter((pattern) => !isNegated(pattern)).map(matcherFor);
  const unwanted = patterns.filter(isNegated).map((pattern) => matcherFor(String(pattern).slice(1)));
  const startsFromAll = wanted.length === 0 && unwanted.length > 0;
  return (place) =>
    (startsFromAll || wanted.some((matches) => matches(place))) && !unwanted.some((matches) => matches(place));
}

function matcherFor(pattern: Pattern): Matcher {
  // `search` ignores `lastIndex`, which makes `test` alternate on a global expression.
  if (typeof pattern !== 'string') return ({ absolute }) => absolute.search(pattern) !== -1;
  const glob = withSlashes(pattern).replace(/^\.(?:\/|$)|\/$/g, '') || '**';
  const isGlobMatch = picomatch(glob === 'node_modules' ? '**/node_modules/**' : glob, { dot: true });
  // A real folder may have a name that reads as a glob, such as `(shop)` or `[id]`.
  const isMatch = (path: string): boolean => path === glob || path.startsWith(`${glob}/`) || isGlobMatch(path);
  if (isAbsolutePath(glob)) return ({ absolute }) => isMatch(absolute);
  return (place) => isMatch(place.fromRoot) || isMatch(pathToSearch(place));
}

/** The folders above the root do not count for a file below it: a project may well lie in one named `test`. */
function pathToSearch({ absolute, fromRoot }: Place): string {
  return fromRoot.startsWith('../') ? absolute : fromRoot;
}

/** `!(a|b)` is a glob of its own. */
function isNegated(pattern: Pattern): boolean {
  return typeof pattern === 'string' && /^![^(]/.test(pattern);
}

function isAbsolutePath(path: string): boolean {
  return isAbsolute(path) || WINDOWS_PATH.test(path);
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
