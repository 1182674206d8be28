import type { WebpackHandles } from '../../../../../rewrite/module-contract';
import { error, inFile } from '../../../core/error-parts';
import { linksIn, textOf, wordsOf, wordsOfSpecifier } from './factory-text';
import { pathOf, type Graph } from './graph';

// What webpack does to a build that would make a replacement miss. The plugin turns all of it off.

const PLUGIN = "the plugin 'spyswap/webpack' or 'spyswap/rspack'";
const CONCATENATED = /^;\/\/ (?:CONCATENATED MODULE: |\.\.?\/\S+$)/m;

/** Without names for modules and for webpack's own variables, nothing tells a package from the project. */
export function assertIsNotOptimized({ id, setRequire }: WebpackHandles): void {
  if (typeof id !== 'string' || !id.includes('/')) throw optimized('optimization.moduleIds', "'named'");
  if (!String(setRequire).includes('__webpack_require__ = ')) throw optimized('optimization.minimize', 'false');
}

export function assertIsOneModule(text: string, id: string): void {
  if (CONCATENATED.test(text)) throw optimized('optimization.concatenateModules', 'false', id);
}

function optimized(setting: string, value: string, id?: string): Error {
  return error(
    `private modules need ${setting} to be ${value}. Build the tests with mode: 'development' and without that setting. ` +
      `Or add ${PLUGIN}, which sees to it if it finds Spy.replaceModule in a test file or an entry, or has the ` +
      `option 'isolate'.${inFile(id && pathOf(id))}`,
  );
}

export function notInChunk(specifier: string, importer: string): Error {
  return error(
    `'${specifier}' is in a chunk that has not loaded, because the comment webpackMode: "eager" that spyswap writes ` +
      `has been removed. Turn off TypeScript's removeComments, or turn on Babel's comments.${inFile(pathOf(importer))}`,
  );
}

export function externalNeedsWait(specifier: string, importer: string): Error {
  return error(
    `'${specifier}' loads asynchronously, because of a top-level await or of an external ES module. Set the option ` +
      `hoist: 'await', or give that external the type 'module' or 'commonjs'.${inFile(pathOf(importer))}`,
  );
}

/**
 * Where `sideEffects: false` covers a barrel, even a development build links its importers straight to the modules
 * behind it. Returns those importers, which no replacement of the barrel can reach, each with its error.
 */
export function findLinkedPast(graph: Graph, barrel: string, specifier: string): [string, () => Error][] {
  const text = textOf(graph.factories[barrel]);
  const passedOn = new Set(Array.from(text.matchAll(/\/\* reexport [^*]*\*\/ \(?([\w$]+)/g), ([, name]) => name));
  if (passedOn.size === 0) return [];
  const refusal = (importer: string): Error =>
    error(
      `'${specifier}' cannot be replaced for ${pathOf(importer)}, which webpack has linked past it because of ` +
        `"sideEffects": false. Add { sideEffects: true } to module.rules, or add ${PLUGIN}.`,
    );
  const namesBarrel = (request: string): boolean => request === wordsOf(specifier) || names(request, barrel);
  return linksIn(text)
    .filter(({ variable }) => passedOn.has(variable))
    .flatMap(({ id }) => graph.linksTo(id))
    .filter(([importer, link]) => {
      const request = wordsOfSpecifier(link) ?? '';
      if (importer === barrel || request === '' || names(request, link.id)) return false;
      return namesBarrel(request) || /^\.\.?\/.*[^/.]$/.test(link.specifier ?? '');
    })
    .map(([importer]) => [importer, () => refusal(importer)]);
}

/** Whether the last word of a specifier is the name of a module's file, or of the folder whose index it is. */
function names(request: string, id: string): boolean {
  const name = wordsOf(
    pathOf(id)
      .replace(/(?:\/index)?\.\w+$/, '')
      .replace(/.*\//, ''),
  );
  return request === 'index' ? /\/index\.\w+$/.test(pathOf(id)) : ` ${request} `.includes(` ${name} `);
}
