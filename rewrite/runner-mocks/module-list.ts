import type { ModuleLoader } from '../module-loader';
import type { Dialect, Load } from '../runner-mock-contract';
import type { SourceFile } from '../source-file';
import type { RunnerMockUsage } from './usage';

interface Listed {
  mayUseMockFile: boolean;
  mayBeMissing: boolean;
}

/** The modules that one runner's calls name in a file, and the expression that hands them to the runtime. */
export class ModuleList<N> {
  readonly variable: string;
  /** The specifiers that need not resolve. */
  readonly optional = new Set<string>();
  private readonly modules = new Map<string, Listed>();

  constructor(
    private readonly file: SourceFile<N>,
    private readonly usage: RunnerMockUsage<N>,
    private readonly dialect: Dialect,
  ) {
    this.variable = file.freshName(`${dialect}Mocks`);
  }

  add(specifier: string, mayUseMockFile = false, mayBeMissing = false): void {
    const known = this.modules.get(specifier);
    this.modules.set(specifier, {
      mayUseMockFile: mayUseMockFile || known?.mayUseMockFile === true,
      mayBeMissing: mayBeMissing || known?.mayBeMissing === true,
    });
  }

  member(name: string): N {
    const { build } = this.file;
    return build.member(build.identifier(this.variable), name);
  }

  call(method: string, args: N[]): N {
    return this.file.build.call(this.member(method), args);
  }

  declaration(loader: ModuleLoader<N>, preloads: boolean, needs: ReadonlyMap<string, Load[]> | undefined): N {
    const { file, usage, dialect } = this;
    const { build } = file;
    const optional = (specifier: string): N => (this.optional.add(specifier), loader.request(specifier));
    const modules = [...this.modules].map(([specifier, { mayUseMockFile, mayBeMissing }]) => {
      const mockFiles = (mayUseMockFile ? usage.mockFiles.candidatesFor(specifier, dialect) : []).map(
        ({ mock, real }) => build.object({ mock: optional(mock), ...(real !== undefined && { real: optional(real) }) }),
      );
      const loads = needs?.get(specifier);
      return build.object({
        request: mayBeMissing ? optional(specifier) : loader.request(specifier),
        ...(mockFiles.length > 0 && { mockFiles: build.array(mockFiles) }),
        ...(loads && { needs: loadList(file, loads) }),
        ...(dialect === 'jest' && usage.implicit.includes(specifier) && { implicit: build.literal(true) }),
      });
    });
    const facts = build.object({
      dialect: build.literal(dialect),
      runner: build.function([], [build.return(this.runner())]),
      modules: build.array(modules),
      ...(preloads && { preloads: build.literal(true) }),
    });
    return build.variable(this.variable, loader.callFile('runnerMocks', [facts]));
  }

  /** The file's own import or variable, or else the global, which may be missing. */
  private runner(): N {
    const { file, usage, dialect } = this;
    const { build, syntax } = file;
    for (const [site, its] of usage.objects) {
      const name = syntax.nameOf(site.node);
      if (its === dialect && name !== undefined && file.variableOf(site, name) === name) return build.reference(site);
    }
    const isInMeta = dialect === 'jest' && file.host.runner === 'jest-esm';
    if (isInMeta) return build.member(build.importMeta(), 'jest');
    return build.conditional(build.isUndeclared(dialect), build.identifier('undefined'), build.identifier(dialect));
  }
}

export function loadList<N>({ build }: SourceFile<N>, loads: readonly Load[]): N {
  return build.array(loads.map((load) => build.array(load.map((part) => build.literal(part)))));
}
