import { createRequire } from 'node:module';

// The parts of Angular's types that are used here. Its packages are no dependency of ours.

export interface BuilderOptions {
  runner?: string;
  listTests?: boolean;
  providersFile?: string;
  runnerConfig?: string | boolean;
}

export interface Schema {
  default?: unknown;
  properties?: Record<string, Schema>;
}

export interface BuilderContext {
  workspaceRoot: string;
  builder: { optionSchema?: Schema };
  target?: object;
  getTargetOptions(target: object): Promise<object>;
  validateOptions(options: object, builderName: string): Promise<object>;
  logger: { error(message: string): void };
}

export interface BuilderOutput {
  success: boolean;
}

export type Builder = (options: BuilderOptions, context: BuilderContext) => AsyncIterable<BuilderOutput>;

interface ArchitectForNode {
  WorkspaceNodeModulesArchitectHost: new (
    workspace: object,
    root: string,
  ) => { resolveBuilder(name: string): Promise<{ optionSchema: Schema }> };
}

/** The project's `@angular/build`. */
export interface Angular {
  version: string;
  createBuilder(run: Builder): object;
  /** Nothing for a builder that Architect cannot find, such as an executor of Nx. */
  schemaOf(builderName: string, workspaceRoot: string): Promise<Schema | undefined>;
  /** The exports of a file, by its path in the package, or nothing if there is no such file. */
  exportsOf(path: string): Record<string, unknown> | undefined;
}

/** Looks from this package, as Architect does for the schema, so that both come from one copy. */
export function installedAngular(): Angular {
  const load = createRequire(createRequire(__filename).resolve('@angular/build/package.json'));
  const { createBuilder } = load('@angular-devkit/architect') as Pick<Angular, 'createBuilder'>;
  return {
    version: (load('./package.json') as { version: string }).version,
    createBuilder,
    async schemaOf(builderName, workspaceRoot) {
      const { WorkspaceNodeModulesArchitectHost: Host } = load('@angular-devkit/architect/node') as ArchitectForNode;
      try {
        return (await new Host({}, workspaceRoot).resolveBuilder(builderName)).optionSchema;
      } catch {
        return undefined;
      }
    },
    exportsOf(path) {
      try {
        load.resolve(`./${path}`);
      } catch {
        return undefined;
      }
      return load(`./${path}`) as Record<string, unknown>;
    },
  };
}
