import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { hookedModule } from './inside/hooked-modules';
import { hookTsJest, isTsJest } from './inside/ts-jest';
import type { Output, TransformOptions, Transformer, TransformerFactory } from './jest-api';
import { ENTRY_POINT, type Settings } from './settings';

const ONLY_BY_IMPORT = new Set(['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM']);

/** The transformer that the user has named. It is called as Jest would call it, with its own options. */
export class Wrapped {
  /** The rewrite can run inside it. */
  readonly isHooked: boolean;

  constructor(
    readonly path: string,
    readonly transformer: Transformer,
    private readonly settings: Settings,
    isOfHookedModule: boolean,
  ) {
    if (typeof transformer?.process !== 'function' && typeof transformer?.processAsync !== 'function') {
      throw this.fault(`is no transformer: ${path} exports none of createTransformer, process and processAsync`);
    }
    this.isHooked = isOfHookedModule || isTsJest(transformer);
  }

  cacheKey(code: string, file: string, options: TransformOptions): string | undefined {
    return this.transformer.getCacheKey?.(code, file, this.withOwnConfig(options));
  }

  async cacheKeyAsync(code: string, file: string, options: TransformOptions): Promise<string | undefined> {
    const key = this.transformer.getCacheKeyAsync?.(code, file, this.withOwnConfig(options));
    return key ?? this.cacheKey(code, file, options);
  }

  process(code: string, file: string, options: TransformOptions): Output {
    const { transformer } = this;
    if (transformer.process) return this.checked(transformer.process(code, file, this.prepare(file, options)), file);
    throw this.fault(
      `has only processAsync, and Jest needs ${file} at once, for require(). Run Jest in ES module mode, or wrap a ` +
        'transformer that has process',
    );
  }

  async processAsync(code: string, file: string, options: TransformOptions): Promise<Output> {
    const { transformer } = this;
    if (!transformer.processAsync) return this.process(code, file, options);
    return this.checked(await transformer.processAsync(code, file, this.prepare(file, options)), file);
  }

  private prepare(file: string, given: TransformOptions): TransformOptions {
    const options = this.withOwnConfig(given);
    if (isTsJest(this.transformer)) hookTsJest(this.transformer, file, options);
    return options;
  }

  private withOwnConfig(options: TransformOptions): TransformOptions {
    return { ...options, transformerConfig: this.settings.config };
  }

  private checked(result: Output | string | undefined, file: string): Output {
    if (typeof result === 'string') return { code: result };
    if (typeof result?.code === 'string') return result;
    throw this.fault(`gave no code for ${file}. Its process must return an object such as { code, map }`);
  }

  private fault(what: string): Error {
    return new Error(`spyswap: '${this.settings.name}', which ${ENTRY_POINT} wraps, ${what}.`);
  }
}

/** It is a promise only if the module has a top-level `await`, or its `createTransformer` is asynchronous. */
export function loadWrapped(path: string, settings: Settings): Wrapped | Promise<Wrapped> {
  const hooked = hookedModule(path);
  const wrap = (transformer: Transformer): Wrapped => new Wrapped(path, transformer, settings, hooked !== undefined);
  const create = (exports: unknown): Wrapped | Promise<Wrapped> => {
    const main = mainExportOf(exports);
    const made = typeof main?.createTransformer === 'function' ? main.createTransformer(settings.config) : main;
    return types.isPromise(made) ? (made as Promise<Transformer>).then(wrap) : wrap(made as Transformer);
  };
  let exports: unknown;
  try {
    exports = hooked ?? createRequire(__filename)(path);
  } catch (error) {
    if (!ONLY_BY_IMPORT.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return import(pathToFileURL(path).href).then(create);
  }
  return create(exports);
}

function mainExportOf(exports: unknown): Partial<TransformerFactory & Transformer> | undefined {
  const module = exports as { __esModule?: boolean; default?: object } | undefined;
  const isEsModule = module?.__esModule || types.isModuleNamespaceObject(module);
  return ((isEsModule && module?.default) || module) as object | undefined;
}
