import { isAbsolute } from 'node:path';
import { isEsModule } from '../compile/package-json';

// When an ES module is loaded with `require()`, as Mocha does, tsx makes CommonJS of it and of all that it imports. An
// `import()` among them would load a second copy of those modules, which no mock reaches. So it is given the first.

const KEY = 'spyswap.importSingleCopy';

export const IMPORT_FUNCTION = '__spyswapImport';

export const IMPORT_DEFINITION = `function ${IMPORT_FUNCTION}(specifier, options) {
  return globalThis[globalThis.Symbol.for('${KEY}')](require, specifier, () => import(specifier, options));
}`;

type Import = (load: NodeJS.Require, specifier: unknown, importAsWritten: () => Promise<unknown>) => Promise<unknown>;

export function provideSingleCopyImport(includes: (file: string) => boolean, replacedIds: ReadonlySet<string>): void {
  const value: Import = async (load, specifier, importAsWritten) => {
    const file = resolveWith(load, String(specifier));
    if (!file || !includes(file) || !isEsModule(file)) return importAsWritten();
    // As with `import()`, the importer goes on before the module runs.
    await undefined;
    try {
      const exports = load(file) as { __esModule?: boolean } | undefined;
      // What a factory has returned is no namespace.
      return replacedIds.has(file) && !exports?.__esModule ? importAsWritten() : exports;
    } catch (error) {
      if (needsAwait(error as Error)) return importAsWritten();
      throw error;
    }
  };
  Reflect.defineProperty(globalThis, Symbol.for(KEY), { value });
}

/** Nothing for a built-in, a URL, or a specifier with a query, which asks for a copy of its own. */
function resolveWith(load: NodeJS.Require, specifier: string): string | undefined {
  try {
    const file = load.resolve(specifier);
    return isAbsolute(file) && !specifier.includes('?') ? file : undefined;
  } catch {
    return undefined;
  }
}

function needsAwait(error: NodeJS.ErrnoException | undefined): boolean {
  return error?.code === 'ERR_REQUIRE_ASYNC_MODULE' || /top-level await/i.test(error?.message ?? '');
}
