import { dirname, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { displayPath } from '../../../rewrite/file-filter';
import { filesBelow } from '../../factories/project-files';

export interface Found {
  /** From the root, with forward slashes. The order is the same on every machine, which shards rely on. */
  names: string[];
  /** Where a new file could be a spec. */
  folders: string[];
}

/** Packages, hidden folders and the build's own output hold no specs. */
export function findSpecs(globs: string[], root: string, outdir: string): Found {
  const isUnwanted = picomatch(globs.filter(isNegated).map((glob) => glob.slice(1)));
  const names = new Set<string>();
  const folders = new Set<string>();
  for (const pattern of globs.filter((glob) => !isNegated(glob))) {
    const { base, glob } = picomatch.scan(pattern, { unescape: true });
    const start = glob ? resolve(root, base) : dirname(resolve(root, base));
    const isMatch = glob ? picomatch(glob) : (below: string) => join(start, below) === resolve(root, base);
    folders.add(start);
    for (const below of filesBelow(start)) {
      const file = join(start, below);
      if (/(?:^|\/)\./.test(below) || (file.startsWith(outdir + sep) && !(start + sep).startsWith(outdir + sep)))
        continue;
      folders.add(dirname(file));
      const name = isMatch(below) && displayPath(file, root);
      if (name && !isUnwanted(name)) names.add(name);
    }
  }
  return { names: [...names].sort(), folders: [...folders] };
}

function isNegated(glob: string): boolean {
  return /^![^(]/.test(glob);
}
