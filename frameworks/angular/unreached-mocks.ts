import type { PartialMessage, PluginBuild } from 'esbuild';
import { resolveFile } from '../../bundlers/esbuild/linker';
import { textOf } from '../../bundlers/factories/project-files';
import { displayPath } from '../../rewrite/file-filter';
import { entriesOf } from './entries';
import { viMockCannotReach } from './errors';

const VI_MOCK = /^\s*vi\.(?:mock|doMock)\(\s*(?:import\(\s*)?(['"])(.+?)\1/gm;

/**
 * Vitest cannot mock a module inside the bundle. Angular refuses a relative path without a word of `runnerMocks`, and
 * lets an alias through, to no effect.
 */
export function warnOfUnreachedMocks(build: PluginBuild, root: string, areHonoured: () => boolean): void {
  const files = [...entriesOf(build.initialOptions, 'setup'), ...entriesOf(build.initialOptions, 'spec')];
  let warnings: PartialMessage[] = [];

  async function warningsFor(file: string): Promise<PartialMessage[]> {
    const specifiers = Array.from(textOf(file).matchAll(VI_MOCK), ([, , specifier]) => specifier as string);
    const bundled = await Promise.all(specifiers.map((specifier) => resolveFile(build, specifier, file)));
    const first = specifiers.find((_, index) => bundled[index]);
    return first ? [{ text: viMockCannotReach(first, displayPath(file, root)) }] : [];
  }

  build.onStart(async () => void (warnings = (await Promise.all(files.map(warningsFor))).flat()));
  build.onEnd(() => ({ warnings: areHonoured() ? [] : warnings }));
}
