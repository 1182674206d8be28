import { createLoaderRewriter } from './loader-rewriter';
import { ResolveHook } from './private/resolve-hook';
import type { Resolution, ResolveContext } from './private/resolve-hook';
import { awaitSteps } from './private/steps';
import type { NextResolve } from './private/steps';

// Joins the hooks of `hooks.ts` in their thread, once a test file has private modules.

const hook = new ResolveHook(createLoaderRewriter().includes);

export function resolve(
  specifier: string,
  context: ResolveContext,
  nextResolve: NextResolve<Promise<Resolution>>,
): Promise<Resolution> {
  return awaitSteps(hook.resolve(specifier, context), nextResolve);
}
