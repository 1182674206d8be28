import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { warnIfProduction } from '../rewrite/production';
import { registerWithBun } from './register/bun';
import { hookCommonJs } from './register/commonjs';
import { LoadHook } from './register/es-modules';
import type { Loaded } from './register/es-modules';
import { createLoaderRewriter } from './register/loader-rewriter';
import { hookRequiredEsModules } from './register/required-es-modules';
import { runsBesideTsx } from './register/tsx';

type SyncLoad = (url: string, context: Loaded, nextLoad: (url: string, context: Loaded) => Loaded) => Loaded;

const REGISTERED = Symbol.for('spyswap.registered');

function register(): void {
  warnIfProduction('spyswap/register');
  const rewriter = createLoaderRewriter();
  if (process.versions.bun) return registerWithBun(rewriter);

  process.setSourceMapsEnabled(true);
  hookCommonJs(rewriter);
  const besideTsx = runsBesideTsx();
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: SyncLoad }) => void };
  if (registerHooks) {
    const hook = new LoadHook(rewriter, besideTsx);
    registerHooks({ load: (url, context, nextLoad) => hook.after(url, nextLoad(url, hook.before(url, context))) });
  } else {
    hookRequiredEsModules(rewriter);
    Module.register(pathToFileURL(join(__dirname, 'register-hooks.mjs')), { data: { besideTsx } });
  }
}

if (!Reflect.has(globalThis, REGISTERED)) {
  Reflect.defineProperty(globalThis, REGISTERED, { value: true });
  register();
}
