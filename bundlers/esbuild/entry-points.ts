import { join, resolve } from 'node:path';
import type { BuildOptions, PluginBuild } from 'esbuild';
import picomatch from 'picomatch';
import type { Start } from '../factories/demand';
import { filesBelow } from '../factories/project-files';

/** The files of the build's entry points. */
export async function entryFiles(build: PluginBuild, root: string): Promise<string[]> {
  const { entryPoints = [] } = build.initialOptions;
  const paths = Object.values(entryPoints).map((entry) => (typeof entry === 'string' ? entry : entry.in));
  const files = await Promise.all(
    paths.map(async (path) => (path.includes('*') ? expand(path, root) : [await fileOf(build, path, root)])),
  );
  return files.flat();
}

export function stdinFile({ stdin }: BuildOptions, root: string): string {
  return resolve(root, stdin?.resolveDir ?? '', stdin?.sourcefile ?? '<stdin>');
}

/** Where a build begins besides its entry points. */
export function otherStarts(settings: BuildOptions, root: string): Start[] {
  const { inject = [], stdin } = settings;
  return [
    ...inject.map((path) => ({ file: resolve(root, path) })),
    ...(stdin ? [{ file: stdinFile(settings, root), code: Buffer.from(stdin.contents).toString() }] : []),
  ];
}

/** An entry point is a path even without `./`, unless there is no such file. */
async function fileOf(build: PluginBuild, path: string, root: string): Promise<string> {
  for (const specifier of [resolve(root, path), path]) {
    const found = await build.resolve(specifier, { kind: 'entry-point', resolveDir: root });
    if (found.errors.length === 0) return found.path;
  }
  return resolve(root, path);
}

function expand(pattern: string, root: string): string[] {
  const [, start = '', rest = ''] = /^([^*]*[\\/])?(.*)$/.exec(pattern) ?? [];
  const base = resolve(root, start);
  const isMatch = picomatch(rest, { dot: true });
  return filesBelow(base).flatMap((name) => (isMatch(name) ? [join(base, name)] : []));
}
