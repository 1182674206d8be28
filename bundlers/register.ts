import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { warnIfProduction } from '../rewrite/production';
import { registerWithBun } from './register/bun';
import { hookCommonJs } from './register/commonjs';
import { rewriteLoaded } from './register/es-modules';
import type { Loaded } from './register/es-modules';
import { createLoaderRewriter } from './register/loader-rewriter';
import { hookRequiredEsModules } from './register/required-es-modules';

type SyncLoad = (url: string, context: object, nextLoad: (url: string, context: object) => Loaded) => Loaded;

const REGISTERED = Symbol.for('spyswap.registered');

function register(): void {
  warnIfProduction('spyswap/register');
  const rewriter = createLoaderRewriter();
  if (process.versions.bun) return registerWithBun(rewriter);

  process.setSourceMapsEnabled(true);
  hookCommonJs(rewriter);
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: SyncLoad }) => void };
  if (registerHooks) {
    registerHooks({ load: (url, context, nextLoad) => rewriteLoaded(url, nextLoad(url, context), rewriter) });
  } else {
    hookRequiredEsModules(rewriter);
    Module.register(pathToFileURL(join(__dirname, 'register-hooks.mjs')));
  }
}

if (!Reflect.has(globalThis, REGISTERED)) {
  Reflect.defineProperty(globalThis, REGISTERED, { value: true });
  register();
}
