import { LoadHook } from './es-modules';
import type { Loaded } from './es-modules';
import { createLoaderRewriter } from './loader-rewriter';

// The hooks for versions of Node without a sound `module.registerHooks`. They run in a thread of their own.

type NextLoad = (url: string, context: Loaded) => Promise<Loaded>;

let hook: LoadHook;

export function initialize({ besideTsx }: { besideTsx: boolean }): void {
  hook = new LoadHook(createLoaderRewriter(), besideTsx, 'own thread');
}

export async function load(url: string, context: Loaded, nextLoad: NextLoad): Promise<Loaded> {
  return hook.after(url, await nextLoad(url, hook.before(url, context)));
}
