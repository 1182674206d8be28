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

/** Babel's list of each node's children, as it was when this package was built. See `tsdown.config.mjs`. */
declare const BUILT_WITH_BABEL: { version: string; keys: typeof types.VISITOR_KEYS } | undefined;

/**
 * `@babel/types` takes as long to load as thirty files take to compile, and most builds need only its `VISITOR_KEYS`.
 * The parser's trees gain fields only in a minor release, so until then the built-in list serves.
 */
export const typesOnDemand = once((): typeof types => {
  const built = typeof BUILT_WITH_BABEL === 'undefined' ? undefined : BUILT_WITH_BABEL;
  const release = (version: string): string => version.split('.', 2).join();
  if (!built || release(built.version) !== release(versionOf('parser'))) return babel.types();
  const others = new Proxy({}, { get: (_, name: keyof typeof types) => babel.types()[name] });
  return Object.create(others, { VISITOR_KEYS: { value: built.keys } }) as typeof types;
});

export function babelVersions(): string[] {
  return Object.keys(babel).map(versionOf);
}

function versionOf(name: string): string {
  return (load(`@babel/${name}/package.json`) as { version: string }).version;
}

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
