/** What the entry points return. They name no bundler's types, which users of the others would have to install. */

export interface NamedPlugin {
  name: string;
}

export interface EsbuildPlugin extends NamedPlugin {
  setup(build: unknown): Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}
