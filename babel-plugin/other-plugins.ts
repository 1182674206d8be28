import type { BabelFile, TransformOptions } from '@babel/core';
import type { Host } from '../rewrite/front-end';

/** What the other plugins of the configuration will do to a file. */
export interface OtherPlugins {
  /** They turn imports into `require()`, or into the parameters of a wrapper that stands for it. */
  commonjs: boolean;
  interop: Host['interop'];
  parsesTypes: boolean;
  stripsTypes: boolean;
  rewritesExtensions: boolean;
}

interface Listed {
  key?: string;
  options?: { importInterop?: unknown; noInterop?: boolean };
  visitor?: { exit?: unknown; Program?: { exit?: unknown } };
  post?: unknown;
  generatorOverride?: unknown;
}

export function otherPluginsOf(file: BabelFile): OtherPlugins {
  const listed = (file.opts.plugins ?? []) as Listed[];
  const has = (name: string): boolean => listed.some(({ key }) => key === name);
  // The CommonJS transform also announces itself under this key, whatever name it was listed under.
  const format = (file as BabelFile & { get(key: string): unknown }).get('@babel/plugin-transform-modules-*');
  const { noInterop, importInterop = noInterop && 'none' } = listed.find(lowersImports)?.options ?? {};
  return {
    commonjs: format === 'commonjs' || listed.some(lowersImports),
    interop: importInterop === 'node' || importInterop === 'none' ? importInterop : undefined,
    parsesTypes: file.opts.parserOpts?.plugins?.some((plugin) => [plugin].flat()[0] === 'typescript') ?? false,
    stripsTypes: has('transform-typescript'),
    rewritesExtensions: has('preset-typescript/plugin-rewrite-ts-imports'),
  };
}

/** They run last, and leave alone a statement that they do not know. A plugin without a name goes by its path. */
const PASSES_OVER_TEXT = /^transform-(?:typescript|modules-commonjs)$|[\\/]babel-plugin-jest-hoist[\\/]/;

/**
 * Whether nothing is left to look into a statement that is added as the program is left. A caller that asks for the
 * tree would, and so might a later pass, or a plugin whose turn is still to come.
 */
export function onlyPrints(file: BabelFile, ownName: string): boolean {
  const { ast, presets, plugins } = file.opts;
  if (ast || presets?.length) return false;
  const listed = (plugins ?? []) as Listed[];
  const ownPlace = listed.findIndex(({ key }) => key === ownName);
  return listed.every(({ key = '', visitor, post, generatorOverride }, place) => {
    const comesLater = post || generatorOverride || visitor?.exit || (place > ownPlace && visitor?.Program?.exit);
    return !comesLater || key === ownName || PASSES_OVER_TEXT.test(key);
  });
}

/** A module transform that ran first would leave no imports and exports to see, so this plugin steps in front of it. */
export function moveAheadOfModuleTransform({ plugins }: TransformOptions, ownName: string): void {
  const listed = (plugins ?? []) as Listed[];
  const place = listed.findIndex(lowersImports);
  const ownPlace = listed.findIndex(({ key }) => key === ownName);
  if (place !== -1 && place < ownPlace) listed.splice(place, 0, ...listed.splice(ownPlace, 1));
}

function lowersImports({ key }: Listed): boolean {
  return /^transform-modules-(?:commonjs|umd|amd)$/.test(key ?? '');
}
