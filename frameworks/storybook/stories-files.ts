import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { displayPath } from '../../rewrite/file-filter';
import { filesBelow } from '../../bundlers/factories/project-files';

/** An entry of `stories` in the main configuration. */
export type StoriesEntry = string | { directory: string; files?: string };

const IN_A_FOLDER = '**/*.stories.@(js|jsx|mjs|ts|tsx)';

/** The files that Storybook takes for stories files. MDX holds no story of its own. */
export class StoriesFiles {
  private readonly folders: { folder: string; matches(path: string): boolean }[];

  constructor(entries: StoriesEntry[], configDir: string) {
    this.folders = entries.map((entry) => {
      const { directory, files = IN_A_FOLDER } = typeof entry === 'string' ? split(entry, configDir) : entry;
      return { folder: resolve(configDir, directory), matches: picomatch(files, { ignore: '**/*.mdx' }) };
    });
  }

  has(file: string): boolean {
    return this.folders.some(({ folder, matches }) => matches(displayPath(file, folder)));
  }

  list(): string[] {
    return this.folders.flatMap(({ folder, matches }) =>
      filesBelow(folder)
        .filter((name) => matches(name))
        .map((name) => join(folder, name)),
    );
  }
}

function split(entry: string, configDir: string): Exclude<StoriesEntry, string> {
  const { prefix, base, glob, isGlob } = picomatch.scan(entry);
  if (isGlob) return { directory: prefix + base, files: glob };
  const path = resolve(configDir, entry);
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  return isFolder ? { directory: path } : { directory: dirname(path), files: displayPath(path, dirname(path)) };
}
