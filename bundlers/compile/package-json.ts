import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Package {
  root: string;
  fields: { type?: unknown; browser?: unknown; spyswap?: unknown };
}

/** The nearest package.json from `start` up. Without one, `start` is the root. */
export function packageAround(start: string): Package {
  for (let root = start; ; root = dirname(root)) {
    const manifest = join(root, 'package.json');
    if (existsSync(manifest)) return { root, fields: read(manifest) };
    if (dirname(root) === root) return { root: start, fields: {} };
  }
}

/** By Node's rules, which leave the syntax aside. */
export function isEsModule(file: string, packageOf: typeof packageAround = packageAround): boolean {
  return /\.m[jt]s$/.test(file) || (/\.[jt]sx?$/.test(file) && packageOf(dirname(file)).fields.type === 'module');
}

function read(manifest: string): Package['fields'] {
  try {
    return JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as Package['fields'];
  } catch (cause) {
    throw new Error(`spyswap: cannot read ${manifest}: ${(cause as Error).message}`, { cause });
  }
}
