import type { BuildOptions, Plugin } from 'esbuild';
import type { Compiler } from '../../bundlers/compile/compiler';
import { setUp } from '../../bundlers/esbuild/set-up';
import type { ResolvedOptions } from '../../rewrite/options';
import { AWAITED_VARIABLE, awaitEntries, hasZone } from './awaited-entries';
import type { BuilderOptions } from './installation';
import { seeingMissingPackages } from './missing-packages';
import { PrivateSpecs } from './private-specs';
import { honouringViMocks } from './runner-mocks';
import { followingTemplates } from './templates/following';
import { warnOfUnreachedMocks } from './unreached-mocks';
import { forSetUpMocks } from './unsplit-bundles';
import { listInputsAsFiles } from './watched-inputs';

/** The builder's own modules, such as the one that starts TestBed. They are no code under test. */
const OF_BUILDER = /^angular:|[\\/]@angular[\\/]build[\\/]src[\\/]/;

export interface Run {
  own: ResolvedOptions;
  builder: BuilderOptions;
  /** Called at the end of each build that has had the plugin. */
  onBuilt(): void;
}

/** Puts the esbuild plugin ahead of Angular's. It gets each script from Angular's compiler, templates included. */
export function withPlugin(settings: BuildOptions, { own: written, builder, onBuilt }: Run): BuildOptions {
  const own = forSetUpMocks(written, settings);
  const root = settings.absWorkingDir ?? process.cwd();
  const isVitest = builder.runner !== 'karma';
  const awaitsLater = isVitest && hasZone(settings);
  const specs = new PrivateSpecs(settings, builder, root);

  function adapt(given: Compiler): Compiler {
    const compiler = isVitest && !own.runnerMocks ? honouringViMocks(given, own, root) : given;
    return { ...followingTemplates(compiler), includes: (file) => !OF_BUILDER.test(file) && compiler.includes(file) };
  }

  const plugin: Plugin = {
    name: 'spyswap',
    setup(build) {
      build.onEnd(() => void onBuilt());
      listInputsAsFiles(build);
      specs.holdBackProviders(build);
      if (isVitest && !own.runnerMocks) warnOfUnreachedMocks(build, root, () => specs.inForce);
      if (awaitsLater) awaitEntries(build);
      // A configuration of Vitest may have an alias for what is not installed.
      return setUp(isVitest && !builder.runnerConfig ? seeingMissingPackages(build, root) : build, plugin, own, {
        adapt,
        awaitedVariable: awaitsLater ? AWAITED_VARIABLE : undefined,
        onStart: (hasFactories) => (specs.inForce = hasFactories),
      });
    },
  };
  return { ...settings, plugins: [plugin, ...(settings.plugins ?? []).map((theirs) => specs.endedIn(theirs))] };
}
