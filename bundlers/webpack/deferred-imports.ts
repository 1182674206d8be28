import { basename, join } from 'node:path';

export const LOAD_DEFERRED = '__spyswapLoad';

/** What the loader is asked to make: a module that requires the importers of these specifiers, or one such importer. */
export type Request = { requires: string[] } | { imports: string };

/**
 * A plain `require()` would get a package's `require` build, so that the bundle held both builds, and webpack ignores
 * it in `.mjs` files and `"type": "module"` packages. So the file imports a small module that does the `require()`, of
 * another that does the import.
 */
export function defineLoadDeferred(specifiers: string[], file: string): string {
  if (specifiers.length === 0) return '';
  return `\nimport ${LOAD_DEFERRED} from ${generatedModule({ requires: specifiers }, file)};\n`;
}

/** A specifier, as a literal. The module is made from `file`, so that it resolves from the same folder. */
export function generatedModule(request: Request, file: string): string {
  const loader = `${join(__dirname, 'deferred-loader.cjs')}?${Buffer.from(JSON.stringify(request)).toString('base64url')}`;
  const resource = `./${basename(file)}`;
  // A module of this type may both import and require, and no rule of the user's applies to it.
  return JSON.stringify(`${resource}.webpack[javascript/auto]!=!${loader}!${resource}`);
}
