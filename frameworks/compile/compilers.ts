import { types } from 'node:util';
import { createCompiler, type Compiler } from '../../bundlers/compile/compiler';
import { resolveOptions, type ResolvedOptions } from '../../rewrite/options';

const compilers = new Map<string, Compiler>();

/** For hosts that hand over the options again with each file. Equal options share one compiler. */
export function compilerFor(options: ResolvedOptions, root: string): Compiler {
  const key = keyOf([options, root]);
  const compiler = compilers.get(key) ?? createCompiler(options, root);
  compilers.set(key, compiler);
  return compiler;
}

/** Like JSON, in which all regular expressions would look alike. */
export function keyOf(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, json: unknown) {
    return types.isRegExp(this[key]) ? { regExp: String(this[key]) } : json;
  });
}

/** Checks the common options of an entry point that has taken out `ownNames`, and has its errors list those too. */
export function resolveCommonOptions(given: unknown, entryPoint: string, ownNames: string[]): ResolvedOptions {
  try {
    return resolveOptions(given, entryPoint);
  } catch (error) {
    const { message } = error as Error;
    throw new Error(message.replace('The options are ', `$&${ownNames.map((name) => `${name}, `).join('')}`), {
      cause: error,
    });
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
