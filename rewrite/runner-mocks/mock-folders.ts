import { readdirSync, readFileSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { ResolvedOptions } from '../options';

/** The files in a project's `__mocks__` folders. Plain data, since it is a part of the cache's key. */
export interface MockFolders {
  /** Paths from the root. `real` is the module beside the folder, and `name` the package that it would stand for. */
  files: { path: string; name: string; real?: string }[];
  /** The project uses Vitest and not Jest, so a file that names neither has no implicit mocks. */
  isVitestProject: boolean;
}

const FOLDER = '__mocks__';
const SCRIPT = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx|json)$/;
const NO_SOURCE = /^(?:\..*|node_modules)$/;
const OUTPUT = /^(?:dist|out|build|coverage)$/;
/** Long enough for the files of one build, and short enough for a watch mode to see a new folder. */
const KEPT_FOR_MS = 5000;

const known = new Map<string, { folders: MockFolders; until: number }>();

export function mockFoldersFor({ runnerMocks }: ResolvedOptions, root = process.cwd()): MockFolders | undefined {
  if (!runnerMocks) return undefined;
  const last = known.get(root);
  if (last && Date.now() < last.until) return last.folders;
  const folders = { files: search(root, ''), isVitestProject: isVitestProject(root) };
  known.set(root, { folders, until: Date.now() + KEPT_FOR_MS });
  return folders;
}

export function withoutExtension(path: string): string {
  return path.replace(SCRIPT, '');
}

function search(root: string, folder: string): MockFolders['files'] {
  const entries = entriesOf(join(root, folder));
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const mocks = (folders.includes(FOLDER) ? scriptsIn(join(root, folder, FOLDER)) : []).map((file) => {
    const name = withoutExtension(file);
    const real = entries.find((entry) => !entry.isDirectory() && withoutExtension(entry.name) === name);
    return { path: `${folder}${FOLDER}/${file}`, name, real: real && folder + real.name };
  });
  const below = folders.filter((name) => name !== FOLDER && !NO_SOURCE.test(name) && (folder || !OUTPUT.test(name)));
  return [...mocks, ...below.flatMap((name) => search(root, `${folder}${name}/`))];
}

function scriptsIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    if (entry.isDirectory()) return scriptsIn(join(folder, entry.name)).map((file) => `${entry.name}/${file}`);
    return SCRIPT.test(entry.name) ? [entry.name] : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function isVitestProject(root: string): boolean {
  try {
    const fields = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, object>;
    const packages = Object.keys({ ...fields.dependencies, ...fields.devDependencies });
    return packages.some((name) => /^@?vitest\b/.test(name)) && !packages.some((name) => /^@?jest\b/.test(name));
  } catch {
    return false;
  }
}
