import type { PluginObj } from '@babel/core';
import spyswap from '../../../babel-plugin/index';
import { keyOf } from '../../compile/compilers';
import { openJobFor, type FileJob } from '../file-job';
import type { Transformer } from '../jest-api';
import { refuseSecondSetOfOptions } from '../settings';

interface BabelOptions {
  plugins?: unknown[];
  caller?: object;
}

interface BabelJest extends Transformer {
  createTransformer?(options?: BabelOptions): Transformer;
  default?: BabelJest;
}

/** Babel sets up a plugin once for each function. */
const plugins = new Map<string, (api: unknown) => PluginObj>();

/** The exports of babel-jest, whose transformers add the Babel plugin for each file that `spyswap/jest` is asked for. */
export function hookedBabelJest(exports: BabelJest): BabelJest {
  const main = exports.default ?? exports;
  const create = main.createTransformer;
  if (!create) return exports;
  const createTransformer = (options?: BabelOptions): Transformer => hooked(create, options);
  // In Jest 27 it is a transformer too.
  const members = { ...main, ...(main.process && createTransformer()), createTransformer };
  return Object.defineProperty({ ...members, default: members }, '__esModule', { value: true });
}

function hooked(create: (options?: BabelOptions) => Transformer, options: BabelOptions = {}): Transformer {
  const plain = create(options);
  const transformerFor = (file: string): Required<Transformer> => {
    const job = openJobFor(file);
    if (!job) return plain as Required<Transformer>;
    job.isDone = true;
    const caller = { ...options.caller, spyswapRoot: job.root };
    return create({ ...options, caller, plugins: [...(options.plugins ?? []), pluginFor(job)] }) as never;
  };
  return {
    ...plain,
    process: (code, file, ...rest) => transformerFor(file).process(code, file, ...rest),
    processAsync: (code, file, ...rest) => transformerFor(file).processAsync(code, file, ...rest),
  };
}

function pluginFor({ settings }: FileJob): (api: unknown) => PluginObj {
  const key = keyOf(settings.given);
  const create = (api: unknown): PluginObj => {
    const plugin = spyswap(api, settings.given) as PluginObj;
    return {
      ...plugin,
      manipulateOptions(config: { plugins: { key?: string }[] }, parserOptions) {
        const place = config.plugins.findLastIndex(({ key }) => key === plugin.name);
        if (config.plugins.slice(0, place).some(({ key }) => key === plugin.name)) {
          refuseSecondSetOfOptions(settings, 'spyswap/babel-plugin', "Babel's configuration");
          config.plugins.splice(place, 1);
        }
        plugin.manipulateOptions?.(config, parserOptions);
      },
    };
  };
  if (!plugins.has(key)) plugins.set(key, create);
  return plugins.get(key) ?? create;
}
