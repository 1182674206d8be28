import { normalize, sep } from 'node:path';
import { buildKey } from '../../rewrite/cache-keys';
import { createFileFilter, createIsolateFilter, displayPath } from '../../rewrite/file-filter';
import type { ResolvedOptions } from '../../rewrite/options';
import { mayNeedRewrite } from '../../rewrite/quick-check';
import { mockFoldersFor } from '../../rewrite/runner-mocks/mock-folders';
import { isTooLarge, tooLarge } from '../../rewrite/size-limit';
import { babelVersions } from './babel';
import { DiskCache, cacheFolder, digest } from './cache';
import { isStackOverflow, rewriteOnLargeStack } from './large-stack';
import { atOriginalPlace } from './original-place';
import { rewriteSource } from './rewrite-source';
import type { Job } from './rewrite-source';
import { savedLinesOf } from './saved-lines';
import type { Rewritten, Source } from './source';

/** What every bundler plugin and the Node loader are built on. */
export interface Compiler {
  /** Whether the options select this file. */
  includes(file: string): boolean;
  /** The rewritten file, or `null` if it stays as it is. */
  compile(source: Source): Rewritten | null;
  /** From now on new entries of the cache are written only by the step that this returns. */
  putOffCaching(): () => void;
}

export function createCompiler(options: ResolvedOptions, root: string = process.cwd()): Compiler {
  const filter = createFileFilter(options, root);
  const isolates = createIsolateFilter(options, root);
  const cache = usesCache(options) ? new DiskCache<Rewritten | null>(cacheFolder(root)) : undefined;
  // The rewrite asks only whether there are patterns, and JSON has no regular expressions.
  const plainOptions: ResolvedOptions = {
    ...options,
    include: options.include && [],
    exclude: options.exclude && [],
    isolate: options.isolate === true || (options.isolate && []),
  };
  return {
    // A linked copy of this package is outside node_modules.
    includes: (file) => filter(file) && !normalize(file).startsWith(__dirname + sep),
    putOffCaching: () => cache?.putOffWrites() ?? (() => {}),
    compile(source) {
      if (!source.factory && !mayNeedRewrite(source.code)) return null;
      if (isTooLarge(source.code)) throw tooLarge(source.code, displayPath(source.file, root));
      const job: Job = {
        source,
        filename: displayPath(source.file, root),
        options: plainOptions,
        isolated: isolates(source.file),
        savedLines: savedLinesOf(source),
        mockFolders: mockFoldersFor(options, root),
      };
      const rewritten = cache ? cache.remember(keyOf(job), () => run(job)) : run(job);
      return rewritten?.map ? { ...rewritten, map: { ...rewritten.map, sourcesContent: [source.code] } } : rewritten;
    },
  };
}

/** The code is kept out of the JSON, since escaping it takes longer than hashing it. */
function keyOf({ source: { code, ...source }, ...job }: Job): string {
  return digest(version() + JSON.stringify([source, job]) + code);
}

function run(job: Job): Rewritten | null {
  try {
    return rewriteSource(job);
  } catch (error) {
    if (isStackOverflow(error)) return rewriteOnLargeStack(job);
    throw atOriginalPlace(error, job);
  }
}

function usesCache({ cache }: ResolvedOptions): boolean {
  const setting = process.env.SPYSWAP_CACHE;
  if (!setting || setting === 'true' || setting === '1') return cache;
  if (setting === 'false' || setting === '0') return false;
  throw new Error(`spyswap: invalid SPYSWAP_CACHE: expected true, false, 1 or 0, got '${setting}'.`);
}

let knownVersion: string | undefined;

function version(): string {
  return (knownVersion ??= [buildKey(), babelVersions()].join());
}
