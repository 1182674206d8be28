import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Package {
  root: string;
  fields: { type?: unknown; spyswap?: unknown };
}

/** The nearest package.json from `start` up. Without one, `start` is the root. */
export function packageAround(start: string): Package {
  for (let root = start; ; root = dirname(root)) {
    const manifest = join(root, 'package.json');
    if (existsSync(manifest)) return { root, fields: read(manifest) };
    if (dirname(root) === root) return { root: start, fields: {} };
  }
}

function read(manifest: string): Package['fields'] {
  try {
    return JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as Package['fields'];
  } catch (cause) {
    throw new Error(`spyswap: cannot read the options in ${manifest}: ${(cause as Error).message}`, { cause });
  }
}
