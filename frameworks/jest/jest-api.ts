/** The parts of Jest's interface for transformers that are used here. They are the same from Jest 27 on. */

export interface TransformOptions {
  config: { rootDir: string; transform?: [pattern: string, path: string, options?: object][] };
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

export interface Output {
  code: string;
  map?: object | string | null;
}

type Step<Result> = (code: string, file: string, options: TransformOptions) => Result;

export interface Transformer {
  canInstrument?: boolean;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  /** Jest 27 takes a string too. */
  process?: Step<Output | string>;
  processAsync?: Step<Promise<Output | string>>;
}

export interface TransformerFactory {
  createTransformer(config?: object): Transformer | Promise<Transformer>;
}
