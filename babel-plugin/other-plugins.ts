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
