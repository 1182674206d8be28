import { PENDING_MODULE, WHOLE_MODULE } from '../../../../../rewrite/contract';
import { MISSING_MODULE } from '../../../../../rewrite/native-contract';
import { error, inFile } from '../../../core/error-parts';
import { MISSING_FUNCTION, keepText, sourceWith, textOf } from './factory-text';
import { pathOf, type Factory, type Graph } from './graph';

// Without our plugin, webpack writes a function that throws in place of each use of a module that it cannot resolve.
// Karma runs such a build. A compiled read still names its export, so the importer can be linked after all.

const CALLED = String.raw`Object\(${MISSING_FUNCTION}\(\)\)`;
const USE = new RegExp(
  [
    String.raw`(?<=__webpack_require__\()${CALLED}`,
    String.raw`(?<=\.then\()${MISSING_FUNCTION}`,
    String.raw`^${CALLED}(?=;)`,
    String.raw`${CALLED}(?=,\s*["']([^"'\\]+)["'])`,
    CALLED,
  ].join('|'),
  'gm',
);

/** Gives a module that webpack could not resolve an id and a factory, and links its importers to them. */
export function linkMissingModule(graph: Graph, specifier: string, importer: string): string {
  const { factories } = graph;
  const id = idOf(specifier, importer);
  if (factories[id]) return id;
  for (const [other, factory] of Object.entries(factories)) {
    const text = textOf(factory);
    const linked = text.includes('Cannot find module') ? link(text, other, id) : text;
    if (factory && linked !== text) factories[other] = compile(sourceWith(factory, linked));
  }
  const missing = (): never => {
    const problem = error(`Cannot find module '${specifier}'. Install it, or replace it with Spy.replaceModule.`);
    throw Object.assign(problem, { code: 'MODULE_NOT_FOUND' });
  };
  // Its importers now read it as they would an ES module.
  keepText(missing, '__webpack_require__.r(exports)');
  factories[id] = missing;
  return id;
}

function link(text: string, importer: string, id: string): string {
  const exports = `__webpack_require__(${JSON.stringify(id)})`;
  return text.replace(USE, (use: string, ...groups: (string | undefined)[]) => {
    const [required, imported, loaded, read, name, other] = groups;
    const specifier = (required ?? imported ?? loaded ?? read ?? other) as string;
    if (idOf(specifier, importer) !== id) return use;
    const isWhole = loaded !== undefined || name === WHOLE_MODULE || name === PENDING_MODULE;
    const linked =
      (required && JSON.stringify(id)) ??
      (imported && `() => ${exports}`) ??
      (isWhole ? exports : name && `${exports}[${JSON.stringify(name)}]`) ??
      `(() => { throw new Error(${JSON.stringify(cannotLink(specifier, importer).message)}); })()`;
    // So that the columns of a source map hold.
    return linked.padEnd(use.length);
  });
}

function cannotLink(specifier: string, importer: string): Error {
  return error(
    `'${specifier}' is not installed, and webpack has dropped what this module takes from it. Add the plugin ` +
      `'spyswap/webpack' or 'spyswap/rspack', which links the replacement.${inFile(pathOf(importer))}`,
  );
}

/** A factory closes over nothing. It is written as a function, or as a method that is named by its id. */
function compile(source: string): Factory {
  const members = /^(?:function\b|\()/.test(source) ? `factory: ${source}` : source;
  return Object.values(new Function(`return { ${members} };`)() as object)[0] as Factory;
}

/** Spellings that would lead to one file get the same id. */
function idOf(specifier: string, importer: string): string {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return `${MISSING_MODULE}:${specifier}`;
  const parts = pathOf(importer).split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && !/^\.\.?$/.test(parts[parts.length - 1] ?? '.')) parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return `${MISSING_MODULE}:${parts.join('/').replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '')}`;
}
