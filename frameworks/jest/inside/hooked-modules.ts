import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { hookedBabelJest } from './babel-jest';
import { hookedSwc } from './swc';

// Create React App, Next.js and many a project's own file make their transformer from a compiler that has a place for
// the rewrite, and take no option that would reach it. Such a file is evaluated in a copy of our own, whose `require`
// gives that compiler with a hook. Node's loader and its cache are left as they are.

interface PrivateModule {
  exports: unknown;
  require(specifier: string): unknown;
  load(path: string): void;
}

const BABEL_JEST = /[\\/]babel-jest[\\/]build[\\/]index\.js$/;
const NEXT_TRANSFORMER = /[\\/]next[\\/]dist[\\/]build[\\/]swc[\\/]jest-transformer\.js$/;
const REQUIRES_COMPILER = /\brequire\(\s*['"](?:babel-jest|@swc\/(?:core|jest))['"]\s*\)/;

const known = new Map<string, unknown>();

/** The exports of a transformer's module, with a hook in its compiler. Nothing if it is built on none that has one. */
export function hookedModule(path: string): unknown {
  if (!known.has(path)) known.set(path, load(path));
  return known.get(path);
}

function load(path: string): unknown {
  const require = createRequire(path);
  if (BABEL_JEST.test(path)) return hookedBabelJest(require(path));
  const isNext = NEXT_TRANSFORMER.test(path);
  const text = /\.c?js$/.test(path) ? readFileSync(path, 'utf8') : '';
  if (!isNext && (!REQUIRES_COMPILER.test(text) || /\bimport\.meta\b/.test(text))) return undefined;

  const copy = new Module(path) as unknown as PrivateModule;
  copy.require = (specifier) => {
    if (specifier === 'babel-jest') return hookedBabelJest(require(specifier));
    if (specifier === '@swc/core' || (isNext && specifier === './index')) return hookedSwc(require(specifier));
    return (specifier === '@swc/jest' && hookedModule(require.resolve(specifier))) || require(specifier);
  };
  copy.load(path);
  return copy.exports;
}
