import type { Options } from '../rewrite/options';
import type { Compiler } from './compile/compiler';

export interface Build {
  root: string;
  bundles: boolean;
  runner?: 'vitest';
}

/** A tool that adds a bundler plugin for the user. All that it builds is for tests, so no build is one for production. */
export interface Framework {
  /** Completes the user's options, ahead of the first module. */
  adapt(options: Options, build: Build): Options;
  /** Its own modules, which are no code under test. */
  owns(file: string): boolean;
  needsPreparing(id: string): boolean;
  /** Sees a module's JavaScript ahead of the compile step, and may add to its end. */
  prepare(code: string, id: string, compiler: Compiler): string;
}

export function compilerFor(framework: Framework | undefined, compiler: Compiler): Compiler {
  return framework ? { ...compiler, includes: (file) => compiler.includes(file) && !framework.owns(file) } : compiler;
}
