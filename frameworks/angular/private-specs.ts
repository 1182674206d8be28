import { dirname, relative, resolve } from 'node:path';
import type { BuildOptions, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { literal } from '../../bundlers/factories/record-text';
import { appendCode } from './append-code';
import { entriesOf } from './entries';
import type { BuilderOptions } from './installation';

const NO_PROVIDERS = 'spyswap-no-providers';

/**
 * Karma loads every spec before any test, and Angular would take each copy of a component for a clash of ids (NG0912).
 * TestBed makes these two calls itself, but only between tests.
 */
const FORGET_COMPONENT_IDS =
  "import * as __spyswapCore from '@angular/core'; " +
  '__spyswapCore.ɵflushModuleScopingQueueAsMuchAsPossible?.(); __spyswapCore.ɵresetCompiledComponents?.();';

/**
 * A class is its own token, so the providers have to come from the spec's own copies. Vitest loads one spec at a time,
 * and each takes over one place in the list of the environment's modules, which TestBed reads for each test.
 */
function provideFrom(specifier: string): string {
  return `
    import __spyswapProviders from ${literal(specifier)};
    import { NgModule as __spyswapNgModule } from '@angular/core';
    import { getTestBed as __spyswapTestBed } from '@angular/core/testing';
    {
      class Providers {}
      __spyswapNgModule({ providers: __spyswapProviders })(Providers);
      const modules = __spyswapTestBed().ngModule;
      if (Array.isArray(modules)) modules[(modules[Symbol.for('spyswap.providers')] ??= modules.length)] = Providers;
    }`;
}

/** What Angular needs at the end of each spec, in a build where specs may have their own copies of its classes. */
export class PrivateSpecs {
  inForce = false;
  private readonly specs: Set<string>;
  private readonly providersFile: string | undefined;

  constructor(
    settings: BuildOptions,
    private readonly builder: BuilderOptions,
    root: string,
  ) {
    this.specs = new Set(entriesOf(settings, 'spec'));
    this.providersFile = builder.providersFile && resolve(root, builder.providersFile);
  }

  /** Angular's set-up file would load the providers among the shared modules, ahead of any mock. */
  holdBackProviders(build: PluginBuild): void {
    if (!this.providersFile) return;
    build.onResolve({ filter: /^\./, namespace: 'angular:test-bed-init' }, () =>
      this.inForce ? { path: 'providers', namespace: NO_PROVIDERS } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: NO_PROVIDERS }, () => ({ contents: 'export default [];' }));
  }

  /** The plugin, with the ending on each spec that it loads. */
  endedIn(plugin: Plugin): Plugin {
    const setup: Plugin['setup'] = (build) =>
      plugin.setup({
        ...build,
        onLoad: (options, load) => build.onLoad(options, async (args) => this.ended(args.path, await load(args))),
      });
    return { ...plugin, setup };
  }

  private ended(file: string, loaded: OnLoadResult | null | undefined): OnLoadResult | null | undefined {
    const ending = this.inForce && this.specs.has(file) && this.endingOf(file);
    if (!ending || !loaded?.contents) return loaded;
    return { ...loaded, contents: appendCode(Buffer.from(loaded.contents).toString(), ending) };
  }

  private endingOf(spec: string): string | undefined {
    if (this.builder.runner === 'karma') return FORGET_COMPONENT_IDS;
    return this.providersFile && provideFrom(`./${relative(dirname(spec), this.providersFile).replaceAll('\\', '/')}`);
  }
}
