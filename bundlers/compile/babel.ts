import { createRequire } from 'node:module';
import type * as generator from '@babel/generator';
import type * as parser from '@babel/parser';
import type * as traverse from '@babel/traverse';
import type * as types from '@babel/types';

const load = createRequire(__filename);

/** Babel's packages, each loaded at its first use: a run that is served from the cache needs none. */
export const babel = {
  parser: once(() => load('@babel/parser') as typeof parser),
  types: once(() => load('@babel/types') as typeof types),
  generator: once(() => load('@babel/generator') as typeof generator),
  traverse: once(() => load('@babel/traverse') as typeof traverse),
};

export function babelVersions(): string[] {
  return Object.keys(babel).map((name) => (load(`@babel/${name}/package.json`) as { version: string }).version);
}

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
