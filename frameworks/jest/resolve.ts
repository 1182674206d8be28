import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DEFAULT_TRANSFORMER } from './settings';

/** The file that Jest would take for this name in its configuration. */
export function resolveAsJest(name: string, root: string): string | undefined {
  const specifier = name.replace(/^<rootDir>[\\/]?/, () => join(root, '/'));
  const fromRoot = (): string | undefined => resolveFrom(join(root, 'package.json'), specifier);
  // Jest has a babel-jest of its own, which the project need not see.
  return (name === DEFAULT_TRANSFORMER ? resolveFrom(jestConfigPackage(), name) : undefined) ?? fromRoot();
}

/** The main script is Jest's own, its worker's, or that of a tool which depends on Jest. */
function jestConfigPackage(): string | undefined {
  try {
    return resolveFrom(realpathSync(process.argv[1] ?? ''), 'jest-config');
  } catch {
    return undefined;
  }
}

function resolveFrom(file: string | undefined, specifier: string): string | undefined {
  try {
    return file && createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}
