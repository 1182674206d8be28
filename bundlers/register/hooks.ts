import { rewriteLoaded } from './es-modules';
import type { Loaded } from './es-modules';
import { createLoaderRewriter } from './loader-rewriter';

type NextLoad = (url: string, context: object) => Promise<Loaded>;

const rewriter = createLoaderRewriter();

/** The hook for versions of Node without `module.registerHooks`. It runs in a thread of its own. */
export async function load(url: string, context: object, nextLoad: NextLoad): Promise<Loaded> {
  return rewriteLoaded(url, await nextLoad(url, context), rewriter);
}
