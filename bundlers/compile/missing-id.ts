import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCRIPT_EXTENSION } from './source';

/** The id of a module that does not exist. Spellings that would lead to one file get the same. */
export function missingId(specifier: string, importer: string): string {
  const path = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  if (!/^\.\.?(?:\/|$)/.test(path) && !isAbsolute(path)) return `missing:${path}`;
  const stem = resolve(dirname(importer), path).replace(SCRIPT_EXTENSION, '');
  return `missing:${stem.replace(/[\\/]index$/, '')}`;
}
