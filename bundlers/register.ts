import { NATIVE_LOADER_KEY } from '../rewrite/native-contract';
import { warnIfProduction } from '../rewrite/production';
import { registerWithBun } from './register/bun';
import { createLoaderRewriter } from './register/loader-rewriter';
import { registerWithNode } from './register/node';

const REGISTERED = Symbol.for('spyswap.registered');

function register(): void {
  warnIfProduction('spyswap/register');
  const rewriter = createLoaderRewriter();
  const loader = process.versions.bun ? registerWithBun(rewriter) : registerWithNode(rewriter);
  Reflect.defineProperty(globalThis, Symbol.for('spyswap.includes'), { value: rewriter.includes });
  Reflect.defineProperty(globalThis, Symbol.for(NATIVE_LOADER_KEY), { value: loader });
}

if (!Reflect.has(globalThis, REGISTERED)) {
  Reflect.defineProperty(globalThis, REGISTERED, { value: true });
  register();
}

// Without it the build takes this file for CommonJS, and wraps all that it imports in slower, lazy modules.
export {};
