/** The parts of webpack's and Rspack's objects that the plugin uses. */

export interface Bundler {
  context: string;
  modifiedFiles?: Set<string>;
  options: {
    context?: string;
    mode?: string;
    entry: Entries | (() => Entries | Promise<Entries>);
    output: { path?: string };
    module: { rules: unknown[] };
    optimization: Record<string, unknown>;
  };
  resolverFactory: { get(type: 'normal', options: object): Resolver };
  hooks: {
    environment: { tap(name: string, run: () => void): void };
    watchRun: StartHook;
    afterCompile: { tap(name: string, run: (compilation: Compilation) => void): void };
    beforeRun: StartHook;
    compilation: { tap(name: string, run: (compilation: Compilation, params: CompilationParams) => void): void };
  };
}

interface StartHook {
  tap(name: string, run: () => void): void;
  tapPromise(name: string, run: () => Promise<void>): void;
}

export type Entries = Record<string, { import?: string[] }>;

interface Compilation {
  missingDependencies: { add(path: string): void };
}

interface CompilationParams {
  normalModuleFactory: {
    hooks: { resolve: { tapPromise(name: string, run: (data: ResolveData) => Promise<void>): void } };
  };
}

export interface ResolveData {
  request: string;
  context: string;
  contextInfo: { issuer?: string | null };
  /** Rspack has neither of these. */
  dependencyType?: string;
  resolveOptions?: object;
}

interface Resolver {
  resolve(
    info: object,
    folder: string,
    request: string,
    context: { missingDependencies?: { add(path: string): void } },
    done: (error: unknown, file?: string | false) => void,
  ): void;
}

/** The file that the bundler finds, `false` for one that it is told to ignore, or nothing. */
export function resolveWith(
  bundler: Bundler,
  options: object,
  request: string,
  folder: string,
  missingDependencies?: Compilation['missingDependencies'],
): Promise<string | false | undefined> {
  return new Promise((done) => {
    const resolver = bundler.resolverFactory.get('normal', options);
    resolver.resolve({}, folder, request, { missingDependencies }, (error, file) => done(error ? undefined : file));
  });
}
