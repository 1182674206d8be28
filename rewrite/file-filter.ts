import { isAbsolute, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import type { ResolvedOptions } from './options';

/** Whether a file is to be compiled. A file without a name, as in a direct call to a compiler, always is. */
export type FileFilter = (filename: string | undefined) => boolean;

type Matcher = (absolute: string, fromRoot: string) => boolean;

const NODE_MODULES = /\/node_modules\//;
const GLOB_SYNTAX = /[*?[\]{}()!]/;

/**
 * A glob is matched against the path from `root` and against the absolute path, a regular expression against the
 * absolute path. Both see forward slashes. A plain folder name covers the files below it.
 */
export function createFileFilter({ include, exclude }: ResolvedOptions, root: string = process.cwd()): FileFilter {
  const included = include?.map(matcherFor);
  const excluded = (exclude ?? [NODE_MODULES]).map(matcherFor);
  return (filename) => {
    if (!filename) return true;
    const absolute = withSlashes(isAbsolutePath(filename) ? filename : resolve(root, filename));
    const fromRoot = displayPath(filename, root);
    const matches = (matcher: Matcher): boolean => matcher(absolute, fromRoot);
    return !excluded.some(matches) && (included?.some(matches) ?? true);
  };
}

/** The path that messages and emitted code show: from `root`, so that output is the same on every machine. */
export function displayPath(filename: string, root: string = process.cwd()): string {
  return withSlashes(isAbsolute(filename) ? relative(root, filename) : filename);
}

function matcherFor(pattern: string | RegExp): Matcher {
  // `search` ignores `lastIndex`, which makes `test` alternate on a global expression.
  if (typeof pattern !== 'string') return (absolute) => absolute.search(pattern) !== -1;
  const glob = withSlashes(pattern).replace(/^\.\//, '').replace(/\/$/, '');
  const globs = GLOB_SYNTAX.test(glob) ? [glob] : [glob, `${glob}/**`];
  if (glob === 'node_modules') globs.push('**/node_modules/**');
  const isMatch = picomatch(globs, { dot: true });
  return (absolute, fromRoot) => isMatch(fromRoot) || isMatch(absolute);
}

function isAbsolutePath(path: string): boolean {
  return isAbsolute(path) || /^[a-z]:[\\/]/i.test(path);
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
