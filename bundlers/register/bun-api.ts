/** The parts of Bun's interface that are used here. */

export interface ResolveArguments {
  path: string;
  /** Without its query. It is empty for a test file. */
  importer: string;
  kind: string;
}

interface Builder {
  onResolve(options: { filter: RegExp }, resolve: (args: ResolveArguments) => { path: string } | undefined): void;
  onLoad(options: { filter: RegExp }, load: (args: { path: string }) => { contents: string; loader: string }): void;
}

export interface BunApi {
  /** Under `bun test`, the test file that is running. */
  main: string;
  plugin(plugin: { name: string; setup(build: Builder): void }): void;
  resolveSync(specifier: string, folder: string): string;
}
