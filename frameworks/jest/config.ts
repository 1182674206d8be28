import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { types } from 'node:util';
import type { Options } from '../../rewrite/options';
import { isPlainObject, resolveCommonOptions } from '../compile/compilers';
import { resolveAsJest } from './resolve';
import { DEFAULT_TRANSFORMER, ENTRY_POINT, invalid } from './settings';

type Transform = Record<string, unknown>;

interface Config {
  transform?: Transform;
  preset?: string;
  rootDir?: string;
  projects?: unknown[];
}

const JESTS_DEFAULT = { '\\.[jt]sx?$': DEFAULT_TRANSFORMER };
/** By its path, since the package may be installed under another name. */
const OWN_PATH = join(__dirname, 'jest.cjs');
const OWN_NAMES = [OWN_PATH, ENTRY_POINT, 'spy4js/jest'];

/**
 * Wraps each transformer of a Jest configuration, for tools such as `next/jest` that write `transform` themselves.
 * It takes an object, or a function or a promise that gives one, and returns the same kind.
 */
export function withSpyswap<Given extends object>(config: Given, options: Options = {}): Given {
  resolveCommonOptions(options, 'withSpyswap', []);
  const given: unknown = config;
  if (typeof given === 'function') return ((...args: unknown[]) => withSpyswap(given(...args), options)) as Given;
  if (types.isPromise(given)) return given.then((settled) => withSpyswap(settled as object, options)) as Given;
  if (!isPlainObject(given)) throw invalid('configuration', "Jest's configuration, or a function that gives it", given);
  return wrapConfig(given, options) as Given;
}

function wrapConfig(config: Config, options: Options): Config {
  const projects = config.projects?.map((project) => (isPlainObject(project) ? wrapConfig(project, options) : project));
  const entries = Object.entries(transformOf(config)).map(([pattern, entry]) => {
    const isWrapped = OWN_NAMES.includes(String([entry].flat()[0]));
    return [pattern, isWrapped ? entry : [OWN_PATH, { ...options, transformer: entry }]] as const;
  });
  return { ...config, ...(projects && { projects }), transform: Object.fromEntries(entries) };
}

/** In the order in which Jest tries them: the configuration's own, and then those of its preset. */
function transformOf({ transform, preset, rootDir = '.' }: Config): Transform {
  const inherited = preset === undefined ? undefined : loadPreset(preset, resolve(rootDir)).transform;
  return transform || inherited ? { ...transform, ...inherited, ...transform } : JESTS_DEFAULT;
}

function loadPreset(preset: string, root: string): Config {
  const names = ['', '.cjs', '.mjs'].map((extension) => `${preset}/jest-preset${extension}`);
  const path = [...names, preset].map((name) => resolveAsJest(name, root)).find(Boolean);
  if (!path) {
    throw new Error(
      `spyswap: withSpyswap cannot find the preset '${preset}' from ${root}. Set rootDir to an absolute path, or ` +
        `write the preset's transform out with ${ENTRY_POINT}.`,
    );
  }
  const exports = createRequire(__filename)(path) as Config & { default?: Config };
  return exports.default ?? exports;
}
