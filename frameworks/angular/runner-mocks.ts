import { join } from 'node:path';
import { createCompiler } from '../../bundlers/compile/compiler';
import type { Compiler } from '../../bundlers/compile/compiler';
import { filesBelow } from '../../bundlers/factories/project-files';
import type { ResolvedOptions } from '../../rewrite/options';
import type { ApplicationOptions } from './bundle-hook';

const MOCK_FILE = /(?:^|\/)__mocks__\/.*\.[cm]?tsx?$/;
const VI_MOCK = /\b(?:vi|vitest)\s*\.\s*(?:mock|doMock|unmock|doUnmock|hoisted)\s*[(<]/;

/** No spec imports a file in `__mocks__`, and Angular compiles only what is in its TypeScript program. */
export function withMockFiles(options: ApplicationOptions): ApplicationOptions {
  const { rootFiles, projectRoot } = options;
  if (!rootFiles) return options;
  const mocks = filesBelow(projectRoot).filter((name) => MOCK_FILE.test(name) && !/(?:^|\/)\./.test(name));
  return { ...options, rootFiles: [...rootFiles, ...mocks.map((name) => join(projectRoot, name))] };
}

/**
 * Vitest honours `vi.mock` of a package by moving it to the top of the bundle. It cannot take it out of a factory, so a
 * file with such a call would lose its mock once another file had asked for private modules. It gets `runnerMocks`.
 */
export function honouringViMocks(compiler: Compiler, options: ResolvedOptions, root: string): Compiler {
  const honouring = createCompiler({ ...options, runnerMocks: true, isolate: true, isolateIsImplied: true }, root);
  return {
    ...compiler,
    compile: (source) => (source.factory && VI_MOCK.test(source.code) ? honouring : compiler).compile(source),
  };
}
