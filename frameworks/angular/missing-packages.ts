import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { PluginBuild } from 'esbuild';

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/**
 * Under Vitest every package is external, installed or not, and Vite refuses a file that imports one which it cannot
 * find. A link to a missing module has no import, and fails only if nothing has replaced the module.
 */
export function seeingMissingPackages(build: PluginBuild, root: string): PluginBuild {
  return {
    ...build,
    async resolve(specifier, options) {
      const found = await build.resolve(specifier, options);
      if (!found.external || !isMissing(specifier, [root, options?.resolveDir || root])) return found;
      const notInstalled = { id: '', pluginName: 'spyswap', location: null, notes: [], detail: undefined };
      return { ...found, errors: [{ ...notInstalled, text: `${specifier} is not installed` }] };
    },
  };
}

/** Only the folder is looked for, since a package's `exports` may be for Vite's conditions alone. */
function isMissing(specifier: string, folders: string[]): boolean {
  const name = PACKAGE_NAME.exec(specifier)?.[0];
  if (!name || isBuiltin(specifier) || process.versions.pnp) return false;
  const places = folders.flatMap((folder) => createRequire(join(folder, 'index.js')).resolve.paths(name) ?? []);
  return !places.some((place) => existsSync(join(place, name)));
}
