import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Compiler } from '../../bundlers/compile/compiler';
import { importedIn, mockedIn } from '../../bundlers/compile/specifiers-in-text';
import { ProjectFiles } from '../../bundlers/factories/project-files';
import { displayPath } from '../../rewrite/file-filter';
import { isRelative, namesSourceFile } from '../../rewrite/sources';

/**
 * The runtime asks whether any code under test has been compiled, and would count the stories files and the preview,
 * since those have exports. So the files that a stories file imports by their path are looked up here.
 */
export function assertReachesCode(
  code: string,
  file: string,
  compiler: Compiler,
  isSupport: (file: string) => boolean,
  root: string,
): void {
  const mocked = mockedIn(code);
  if (mocked.length === 0) return;
  const files = new ProjectFiles();
  const imported = importedIn(code)
    .filter((specifier) => namesSourceFile(specifier) && !mocked.includes(specifier))
    .map((specifier) => (isRelative(specifier) ? find(specifier, dirname(file), files) : undefined))
    .filter((found) => found === undefined || !isSupport(found));
  if (imported.length === 0 || imported.some((found) => found === undefined || compiler.includes(found))) return;
  throw new Error(
    `spyswap: ${displayPath(file, root)} is compiled, but none of the code under test, such as ` +
      `${displayPath(imported[0] as string, root)}, so no mock can reach it. Widen 'include' or narrow 'exclude':\n\n` +
      "    addons: [{ name: 'spyswap/storybook', options: { include: ['src', '.storybook'] } }] in .storybook/main",
  );
}

function find(specifier: string, folder: string, files: ProjectFiles): string | undefined {
  const written = resolve(folder, specifier);
  const asWritten = /\.\w+$/.test(written) && existsSync(written) ? written : undefined;
  return files.scriptLike(specifier, folder) ?? files.scriptLike(`${specifier}/index`, folder) ?? asWritten;
}
