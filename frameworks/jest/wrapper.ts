import vm from 'node:vm';
import { babelVersions } from '../../bundlers/compile/babel';
import { digest } from '../../bundlers/compile/cache';
import { buildKey } from '../../rewrite/cache-keys';
import { mockFoldersFor } from '../../rewrite/runner-mocks/mock-folders';
import { keyOf } from '../compile/compilers';
import { FileJob } from './file-job';
import type { TransformOptions, Transformer } from './jest-api';
import { before, inside } from './placements';
import { resolveAsJest } from './resolve';
import { ENTRY_POINT, type Settings } from './settings';
import { awaitSteps, runSteps, type Steps } from './steps';
import { loadWrapped, type Wrapped } from './wrapped';

/**
 * The transformer that Jest gets. Jest names its root only with the first file, when there is no waiting any more. So
 * the wrapped one is loaded as seen from the working directory, and again if the root leads to another.
 */
export function createWrapper(settings: Settings): Transformer | Promise<Transformer> {
  const path = resolveAsJest(settings.name, process.cwd());
  const early = path === undefined ? undefined : loadWrapped(path, settings);
  return early instanceof Promise ? early.then((loaded) => wrapper(settings, loaded)) : wrapper(settings, early);
}

/** Jest calls some of these methods without their object. */
function wrapper(settings: Settings, early: Wrapped | undefined): Transformer {
  let known: Wrapped | undefined;
  const wrappedFor = ({ config }: TransformOptions): Wrapped => (known ??= seenFrom(config.rootDir, settings, early));
  const process: Transformer['process'] = (code, file, options) => {
    const wrapped = wrappedFor(options);
    const steps = stepsFor(new FileJob(file, settings, options), code, wrapped);
    return runSteps(steps, (text) => wrapped.process(text, file, options));
  };
  // Where Jest can wait, it chooses by whether `process` is there.
  const mustWait = early && !early.transformer.process && 'SourceTextModule' in vm;
  return {
    get canInstrument() {
      return (known ?? early)?.transformer.canInstrument;
    },
    getCacheKey: (code, file, options) =>
      cacheKey(wrappedFor(options).cacheKey(code, file, options), settings, code, file, options),
    getCacheKeyAsync: async (code, file, options) =>
      cacheKey(await wrappedFor(options).cacheKeyAsync(code, file, options), settings, code, file, options),
    process: mustWait ? undefined : process,
    async processAsync(code, file, options) {
      const wrapped = wrappedFor(options);
      const steps = stepsFor(new FileJob(file, settings, options), code, wrapped);
      return awaitSteps(steps, (text) => wrapped.processAsync(text, file, options));
    },
  };
}

function* stepsFor(job: FileJob, code: string, wrapped: Wrapped): Steps {
  if (!job.isWanted) return yield code;
  return yield* wrapped.isHooked ? inside(job, code) : before(job, code);
}

function seenFrom(root: string, settings: Settings, early: Wrapped | undefined): Wrapped {
  const { name } = settings;
  const path = resolveAsJest(name, root);
  if (early && (path === undefined || path === early.path)) return early;
  if (path === undefined) {
    throw new Error(
      `spyswap: cannot find '${name}', which ${ENTRY_POINT} is to wrap, from ${root}. Install it, or correct the ` +
        "option 'transformer'.",
    );
  }
  const wrapped = loadWrapped(path, settings);
  if (!(wrapped instanceof Promise)) return wrapped;
  wrapped.catch(() => {});
  throw new Error(
    `spyswap: '${name}' loads asynchronously, so ${ENTRY_POINT} has to find it before Jest names its rootDir. Give ` +
      "the option 'transformer' an absolute path, as from require.resolve().",
  );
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
