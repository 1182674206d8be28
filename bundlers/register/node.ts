import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NativeLoader } from '../../rewrite/native-contract';
import { hookCommonJs } from './commonjs';
import { LoadHook, isForRequire } from './es-modules';
import type { Loaded } from './es-modules';
import type { LoaderRewriter } from './loader-rewriter';
import { assertSupportedNode, hasSoundSyncHooks } from './node-versions';
import { Channel } from './private/channel';
import { NodeEsLoader } from './private/node-loader';
import { ResolveHook } from './private/resolve-hook';
import type { Resolution, ResolveContext } from './private/resolve-hook';
import { runSteps } from './private/steps';
import type { NextResolve } from './private/steps';
import { hookRequiredEsModules } from './required-es-modules';
import { runsBesideTsx } from './tsx';

interface SyncHooks {
  load?(url: string, context: Loaded, nextLoad: (url: string, context: Loaded) => Loaded): Loaded;
  resolve?(specifier: string, context: ResolveContext, nextResolve: NextResolve<Resolution>): Resolution;
}

export function registerWithNode(rewriter: LoaderRewriter): NativeLoader {
  assertSupportedNode(process.versions.node);
  process.setSourceMapsEnabled(true);
  return hasSoundSyncHooks(process.versions.node) ? hookInThisThread(rewriter) : hookInOwnThread(rewriter);
}

function hookInThisThread(rewriter: LoaderRewriter): NativeLoader {
  const { registerHooks } = Module as unknown as { registerHooks(hooks: SyncHooks): void };
  const loader = new NodeEsLoader(
    rewriter.includes,
    new Channel(() => {
      const hook = new ResolveHook(rewriter.includes);
      registerHooks({ resolve: (specifier, context, next) => runSteps(hook.resolve(specifier, context), next) });
    }),
  );
  hookCommonJs(rewriter, loader);
  const hook = new LoadHook(rewriter, runsBesideTsx(), 'this thread');
  registerHooks({
    load: (url, context, next) =>
      isForRequire(context)
        ? withFormat(url, next(url, context))
        : hook.after(url, next(url, hook.before(url, context))),
  });
  Object.assign(Module, { registerHooks: (hooks: SyncHooks) => registerHooks(followedBy(hook, hooks)) });
  Module.syncBuiltinESMExports();
  return loader;
}

/** Once there is a load hook, Deno runs a required JSON file as a script, unless the hook names the format. */
function withFormat(url: string, loaded: Loaded): Loaded {
  return !loaded.format && url.endsWith('.json') ? { ...loaded, format: 'json' } : loaded;
}

/** A hook that is added later is asked first, and may read a file itself without asking ours. Playwright's does. */
function followedBy(hook: LoadHook, hooks: SyncHooks): SyncHooks {
  const { load } = hooks;
  if (typeof load !== 'function') return hooks;
  return {
    ...hooks,
    load(url, context, next) {
      let passedOn = false;
      const loaded = load(url, context, (...request) => {
        passedOn = true;
        return next(...request);
      });
      return passedOn || !loaded || isForRequire(context) ? loaded : hook.after(url, loaded);
    },
  };
}

function hookInOwnThread(rewriter: LoaderRewriter): NativeLoader {
  const hooksIn = (name: string): URL => pathToFileURL(join(__dirname, name));
  const loader = new NodeEsLoader(
    rewriter.includes,
    new Channel(() => Module.register(hooksIn('register-resolve-hooks.mjs'))),
  );
  hookRequiredEsModules(rewriter, loader);
  hookCommonJs(rewriter, loader, (code, url) => loader.withResolvedImports(code, url));
  Module.register(hooksIn('register-hooks.mjs'), { data: { besideTsx: runsBesideTsx() } });
  return loader;
}
