import { packageAround } from '../../bundlers/compile/package-json';
import { resolveOptions } from '../../rewrite/options';
import type { ResolvedOptions } from '../../rewrite/options';
import { hookBundleOptions } from './bundle-hook';
import type { BundleHook } from './bundle-hook';
import { asForOwnBuilder } from './empty-lists';
import * as errors from './errors';
import type { Angular, Builder, BuilderContext, BuilderOptions, BuilderOutput } from './installation';
import { withPlugin } from './plugin';
import { withMockFiles } from './runner-mocks';

/** Runs Angular's own builder, with the plugin first in its bundle. */
export async function* runUnitTests(
  angular: Angular,
  options: BuilderOptions,
  context: BuilderContext,
): AsyncGenerator<BuilderOutput> {
  let hook: BundleHook | undefined;
  let hasCompiled = false;
  try {
    const execute = unitTestBuilderOf(angular);
    const own = ownOptions(options, context);
    hook = hookBundleOptions(angular, {
      application: (given) => (own.runnerMocks ? withMockFiles(given) : given),
      esbuild: (settings) => withPlugin(settings, { own, builder: options, onBuilt: () => (hasCompiled = true) }),
    });
    const outputs = execute(...(await asForOwnBuilder(angular, options, context)));
    for await (const output of within(hook, outputs)) {
      if (output.success && !hasCompiled && !options.listTests) throw errors.builtWithoutPlugin(angular);
      yield output;
    }
  } catch (error) {
    if (!(error instanceof Error) || !error.message.startsWith('spyswap: ')) throw error;
    context.logger.error(error.message);
    yield { success: false };
  } finally {
    hook?.release();
  }
}

function unitTestBuilderOf(angular: Angular): Builder {
  const execute = angular.exportsOf('src/index.js')?.executeUnitTestBuilder;
  if (typeof execute !== 'function') throw errors.lacks(angular, 'the export executeUnitTestBuilder');
  return execute as Builder;
}

/** They are in package.json, since Angular's schema allows no others, and has an `isolate` of its own. */
function ownOptions({ runner }: BuilderOptions, { workspaceRoot }: BuilderContext): ResolvedOptions {
  const options = resolveOptions(packageAround(workspaceRoot).fields.spyswap, 'spyswap:unit-test');
  if (runner !== 'karma') return options;
  if (options.hoist === 'await') throw errors.karmaCannotWait();
  return { ...options, hoist: 'require' };
}

/** A generator runs in the context of whoever asks for its next value. */
function within(hook: BundleHook, outputs: AsyncIterable<BuilderOutput>): AsyncIterable<BuilderOutput> {
  const iterator = outputs[Symbol.asyncIterator]();
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => hook.during(() => iterator.next()),
      return: iterator.return?.bind(iterator),
    }),
  };
}
