import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';

const CONFIG_FILE = /(?:^\.babelrc|\.conf(?:ig)?(?:\.\w+)?)\.[cm]?[jt]s$/;
const NAMES_US = /\bspy(?:swap|4js)\/(?:babel-plugin|transformer)\b/;

let build: string | undefined;
let setting: string | undefined;

/** The code of the built package. */
export function builtFiles(): string[] {
  return readdirSync(__dirname)
    .filter((name) => /\.[cm]js$/.test(name))
    .map((name) => join(__dirname, name));
}

/** Tells one build of spyswap from another, which its version number cannot: all installs from git share that. */
export function buildKey(): string {
  // The files of the other format are made from the same source.
  return (build ??= digestOf(builtFiles().filter((file) => extname(file) === extname(__filename))));
}

/**
 * For hosts that cache by the JSON of our options, where all regular expressions look alike, and that do not show us the
 * options before they look in their cache. So it follows the text of the files in which the options are written.
 */
export function settingKey(): string {
  return (setting ??= `${buildKey()}.${digestOf(configFiles())}`);
}

/** The project's files that configure a compiler with spyswap, and those of its own that they have loaded. */
export function configFiles(): string[] {
  const { cache } = createRequire(__filename);
  // An ES module may be missing from the cache, and Jest's workers never load its configuration.
  const inRoot = unlessUnreadable(() => readdirSync('.'))?.filter((name) => CONFIG_FILE.test(name)) ?? [];
  const candidates = [...inRoot.map((name) => resolve(name)), ...Object.keys(cache)].filter(isOwn);
  const files = new Set(candidates.filter((file) => NAMES_US.test(textOf(file))));
  for (const file of files) {
    for (const { filename } of cache[file]?.children ?? []) if (isOwn(filename)) files.add(filename);
  }
  return [...files].sort();
}

function isOwn(file: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(file) && !file.startsWith(__dirname);
}

function digestOf(files: string[]): string {
  return files
    .reduce((hash, file) => hash.update(unlessUnreadable(() => readFileSync(file)) ?? ''), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);
}

function textOf(file: string): string {
  return unlessUnreadable(() => readFileSync(file, 'latin1')) ?? '';
}

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
