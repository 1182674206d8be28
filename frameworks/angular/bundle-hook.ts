import { AsyncLocalStorage } from 'node:async_hooks';
import type { BuildOptions } from 'esbuild';
import * as errors from './errors';
import type { Angular } from './installation';

// Angular's public `codePlugins` come after its compiler, which by then has taken every script, and they do not reach
// Karma at all. So the private function that makes esbuild's options is wrapped for as long as a run lasts.

const FILE = 'src/tools/esbuild/application-code-bundle.js';
const NAME = 'createBrowserCodeBundleOptions';

type CreateOptions = (options: ApplicationOptions, ...more: unknown[]) => (...more: unknown[]) => BuildOptions;

/** Angular's own options for the bundle. */
export interface ApplicationOptions {
  projectRoot: string;
  /** If present, the TypeScript program starts from these, and not from the files of its tsconfig. */
  rootFiles?: string[];
}

export interface Changes {
  application(options: ApplicationOptions): ApplicationOptions;
  esbuild(settings: BuildOptions): BuildOptions;
}

/** Other builders may run in the same process, and their bundles stay as they are. */
const changesOfRun = new AsyncLocalStorage<Changes>();
let runs = 0;
let restore = (): void => {};

export interface BundleHook {
  /** Runs a step of Angular's builder. The bundles that it sets up get the changed options. */
  during<Result>(step: () => Result): Result;
  release(): void;
}

export function hookBundleOptions(angular: Angular, changes: Changes): BundleHook {
  if (runs === 0) restore = wrap(angular);
  runs++;
  return {
    during: (step) => changesOfRun.run(changes, step),
    release: () => void (--runs === 0 && restore()),
  };
}

function wrap(angular: Angular): () => void {
  const holder = angular.exportsOf(FILE) ?? {};
  const original = holder[NAME];
  const wrapper: CreateOptions = (options, ...more) => {
    const changes = changesOfRun.getStore();
    const create = (original as CreateOptions)(changes?.application(options) ?? options, ...more);
    if (!changes) return create;
    if (typeof create !== 'function') throw errors.lacks(angular, `a ${NAME} that returns a function`);
    return (...args) => changes.esbuild(create(...args));
  };
  if (typeof original !== 'function' || !Reflect.set(holder, NAME, wrapper)) {
    throw errors.lacks(angular, `a function ${NAME} in ${FILE} that can be wrapped`);
  }
  return () => void (holder[NAME] = original);
}
