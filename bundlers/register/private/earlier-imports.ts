import { isAbsolute } from 'node:path';
import type { Resolve } from './export-names';
import { outlineOfFile } from './outline';

/**
 * Who has imported what among the shared modules. No hook follows imports until a file replaces a module, so this goes
 * by the text of the files that have loaded.
 */
export class EarlierImports {
  private readonly files: Set<string>;

  constructor(
    loaded: Iterable<string>,
    private readonly resolve: Resolve,
    private readonly includes: (file: string) => boolean,
  ) {
    this.files = new Set(loaded);
  }

  /** The import of `asker` does not count: it comes after the replacement. */
  loaderOf(id: string, asker: string): string | undefined {
    const hasLoaded = this.files.has(id);
    if (!hasLoaded && isAbsolute(id) && this.includes(id)) return undefined;
    return this.importersOf(id).find((file) => file !== asker) ?? (hasLoaded ? 'an earlier import' : undefined);
  }

  /** The files that import this one, directly or through others. */
  filesAbove(file: string): string[] {
    const above = new Set([file]);
    for (const each of above) for (const importer of this.importersOf(each)) above.add(importer);
    return [...above].slice(1);
  }

  private importersOf(id: string): string[] {
    return [...this.files].filter((file) =>
      outlineOfFile(file).requests.some(
        ({ kind, specifier }) => (kind === 'import' || kind === 'all') && this.resolve(specifier, file) === id,
      ),
    );
  }
}
