import { digest } from './cache';
import { isEsModule } from './package-json';

// A bundler treats `require()` unlike the import that it stands for: it picks a package's other build, and finds
// another `default` in CommonJS. So a test file requires a virtual module, which does the import.

const PREFIX = 'spyswap-importer-';

/** Matches both a request for such a module and its id. */
export const IMPORTER = /spyswap-importer-[0-9a-f]+(?:\.m?js)?$/;

export interface ImporterModule {
  id: string;
  code: string;
}

/** The project's own ES modules are the same either way. */
export function needsImporter(specifier: string): boolean {
  return !specifier.startsWith('.') || /\.c[jt]s$|node_modules/.test(specifier);
}

/** Relative and encoded, so that no rule of the user's for packages, such as `external`, takes it for one. */
export function importerRequest(specifier: string): string {
  return `./${PREFIX}${Buffer.from(specifier).toString('hex')}`;
}

export function importerModule(request: string, testFile: string): ImporterModule {
  const specifier = Buffer.from(request.slice(`./${PREFIX}`.length), 'hex').toString();
  // The extension gives it the test file's rules for that `default`.
  const id = `${PREFIX}${digest(testFile + specifier).slice(0, 16)}${isEsModule(testFile) ? '.mjs' : '.js'}`;
  return { id, code: `import * as namespace from ${JSON.stringify(specifier)}; export { namespace };` };
}
