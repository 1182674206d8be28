import vm from 'node:vm';
import { babelVersions } from '../../bundlers/compile/babel';
import { digest } from '../../bundlers/compile/cache';
import { buildKey } from '../../rewrite/cache-keys';
import { mockFoldersFor } from '../../rewrite/runner-mocks/mock-folders';
import { keyOf } from '../compile/compilers';
import { Entry } from './entry';
import { FileJob } from './file-job';
import type { TransformOptions, Transformer } from './jest-api';
import { before, inside } from './placements';
import { resolveAsJest } from './resolve';
import type { Settings } from './settings';
import { awaitSteps, runSteps, type Steps } from './steps';
import { loadWrapped, type Wrapped } from './wrapped';

/**
 * The transformer that Jest gets. Jest names its root only with the first file, when there is no waiting any more. So
 * the wrapped one is loaded as seen from the working directory, and again if the root leads to another.
 */
export function createWrapper(settings: Settings): Transformer | Promise<Transformer> {
  const path = resolveAsJest(settings.name, process.cwd());
  const early = path === undefined ? undefined : loadWrapped(path, settings);
  const create = (loaded: Wrapped | undefined): Transformer => wrapper(new Entry(settings, loaded));
  return early instanceof Promise ? early.then(create) : create(early);
}

/** Jest calls some of these methods without their object. */
function wrapper(own: Entry): Transformer {
  // Jest reads `canInstrument` as soon as it has a file's output.
  let latest = own;
  const process: Transformer['process'] = (code, file, options) => {
    const entry = (latest = own.entryFor(file, options));
    const wrapped = entry.wrappedFor(options);
    const steps = stepsFor(new FileJob(file, entry.settings, options), code, wrapped);
    return runSteps(steps, (text) => wrapped.process(text, file, options));
  };
  // Where Jest can wait, it chooses by whether `process` is there.
  const mustWait = own.loaded && !own.loaded.transformer.process && 'SourceTextModule' in vm;
  return {
    get canInstrument() {
      return latest.loaded?.transformer.canInstrument;
    },
    getCacheKey(code, file, options) {
      const entry = own.entryFor(file, options);
      return cacheKey(entry.wrappedFor(options).cacheKey(code, file, options), entry.settings, code, file, options);
    },
    async getCacheKeyAsync(code, file, options) {
      const entry = own.entryFor(file, options);
      const wrappedKey = await entry.wrappedFor(options).cacheKeyAsync(code, file, options);
      return cacheKey(wrappedKey, entry.settings, code, file, options);
    },
    process: mustWait ? undefined : process,
    async processAsync(code, file, options) {
      const entry = own.entryFor(file, options);
      const wrapped = entry.wrappedFor(options);
      const steps = stepsFor(new FileJob(file, entry.settings, options), code, wrapped);
      const output = await awaitSteps(steps, (text) => wrapped.processAsync(text, file, options));
      latest = entry;
      return output;
    },
  };
}

function* stepsFor(job: FileJob, code: string, wrapped: Wrapped): Steps {
  if (!job.isWanted) return yield code;
  return yield* wrapped.isHooked ? inside(job, code) : before(job, code);
}

/** With a key of ours Jest leaves out its own, so this has all that one would have. */
function cacheKey(
  wrappedKey: string | undefined,
  { name, config, options }: Settings,
  code: string,
  file: string,
  { config: { rootDir }, configString, instrument, supportsStaticESM }: TransformOptions,
): string {
  // Jest's CommonJS finds the files of `jest.mock` itself.
  const mockFolders = supportsStaticESM || /\bvi(?:test)?\./.test(code) ? mockFoldersFor(options, rootDir) : undefined;
  const own = [buildKey(), babelVersions(), options, mockFolders, rootDir, file, instrument, supportsStaticESM];
  return digest(keyOf([...own, name, wrappedKey ?? [configString, config]]) + code).slice(0, 32);
}
