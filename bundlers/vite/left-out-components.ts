import { dirname, resolve } from 'node:path';
import { displayPath } from '../../rewrite/file-filter';
import type { Compiler } from '../compile/compiler';
import { importedIn, mockedIn } from '../compile/specifiers-in-text';
import { isRelative, textOf } from '../factories/project-files';

const COMPONENT = /\.(?:vue|svelte)$/;
const NAMES_COMPONENT = /\.(?:vue|svelte)['"]/;

export interface Search {
  compiler: Compiler;
  root: string;
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
}

export function importsComponents(code: string): boolean {
  return NAMES_COMPONENT.test(code);
}

/**
 * An `include` for scripts alone compiles enough to satisfy the runtime, and leaves the components out. This follows
 * a test file's imports through such components, and refuses the first that imports a module which the file mocks.
 */
export async function assertMocksReachComponents(code: string, testFile: string, search: Search): Promise<void> {
  const { compiler, root } = search;
  const mocks = mockedIn(code);
  if (mocks.length === 0) return;
  const find = async (specifier: string, importer: string): Promise<string> =>
    isRelative(specifier) && COMPONENT.test(specifier)
      ? resolve(dirname(importer), specifier)
      : resolve((await search.resolve(specifier, importer))?.id ?? specifier);
  const isLeftOut = (file: string): boolean =>
    COMPONENT.test(file) && !file.includes('node_modules') && !compiler.includes(file);

  const imported = importedIn(code).filter((specifier) => COMPONENT.test(specifier) && !mocks.includes(specifier));
  const components = new Set((await Promise.all(imported.map((each) => find(each, testFile)))).filter(isLeftOut));
  if (components.size === 0) return;
  const mocked = await Promise.all(mocks.map((specifier) => find(specifier, testFile)));
  for (const component of components) {
    for (const specifier of importedIn(textOf(component))) {
      const file = await find(specifier, component);
      if (mocked.includes(file)) throw leftOut(displayPath(testFile, root), displayPath(component, root), specifier);
      if (isLeftOut(file)) components.add(file);
    }
  }
}

function leftOut(testFile: string, component: string, specifier: string): Error {
  return new Error(
    `spyswap: ${component} is not compiled, so the mock of its import '${specifier}' in ${testFile} cannot reach it. ` +
      "Widen 'include' or narrow 'exclude':\n\n    include: ['src/**/*.{js,ts,vue,svelte}']",
  );
}
