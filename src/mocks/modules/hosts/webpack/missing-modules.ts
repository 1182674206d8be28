import { WHOLE_MODULE, type ExportTable } from '../../../../../rewrite/contract';
import { MISSING_MODULE } from '../../../../../rewrite/native-contract';
import { error, inFile } from '../../../core/error-parts';
import { MISSING_FUNCTION, keepText, sourceWith, textOf, wordsOf, wordsOfSpecifier } from './factory-text';
import { pathOf, type Factory, type Graph } from './graph';

// Without our plugin, webpack writes a function that throws in place of each use of a module that it cannot resolve.
// Karma runs such a build. A compiled read still names its export, so the importer can be linked after all.

const CALLED = String.raw`Object\(${MISSING_FUNCTION}\(\)\)`;
/** The second argument of a compiled read. */
const NAME_READ = String.raw`(?=,\s*["']([^"'\\]+)["']|)`;
/** A `require()`, an `import()`, an import statement, and an imported name. */
const USE = String.raw`(?:__webpack_require__\(${CALLED}\)|(?<=\.then\()${MISSING_FUNCTION}|^${CALLED}(?=;)|${CALLED})${NAME_READ}`;
const REQUEST = new RegExp(String.raw`\bload(?:: function \w*)?\(\) \{[^{}]*${MISSING_FUNCTION}`, 'g');
const PARAMETERS = /^((?:"(?:[^"\\]|\\.)*"|function[^(]*)?(?:\s|\/\*[^]*?\*\/)*\()([^)]*)/;
const EXPORT_TABLE = /\bexports: ("\{(?:[^"\\\n]|\\.)*"|'\{(?:[^'\\\n]|\\.)*')/g;
const PASSES_ON = '/* passed on */';

/** Gives a module that webpack could not resolve an id and a factory, and links its importers to them. */
export function linkMissingModule(graph: Graph, specifier: string, importer: string): string {
  const { factories } = graph;
  const id = idOf(specifier, importer);
  if (factories[id]) return id;
  // The file that asks is running, so it is too late to link its own uses.
  const own = textOf(factories[importer]).replace(REQUEST, '');
  if (link(own, importer, id) !== own) throw cannotLink(specifier, importer);
  const passingOn = new Set<string>();
  for (const [other, factory] of Object.entries(factories)) {
    const text = textOf(factory);
    if (!text.includes('Cannot find module')) continue;
    const linked = link(text, other, id);
    if (linked.includes(PASSES_ON) && linked !== text) passingOn.add(other);
    rewrite(graph, other, linked);
  }
  // Webpack knows none of those exports, and so has left them out of each barrel further out.
  for (const inner of passingOn) {
    for (const [outer, edge] of graph.linksTo(inner)) {
      const { variable } = edge;
      const text = textOf(factories[outer]);
      const code = variable && passOn(text, variable, (each) => wordsOf(each) === wordsOfSpecifier(edge));
      if (!code) continue;
      const end = text.indexOf(';', text.indexOf(JSON.stringify(inner), text.indexOf(`${variable} = `)));
      rewrite(graph, outer, `${text.slice(0, end)}${code}${text.slice(end)}`);
      passingOn.add(outer);
    }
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

function rewrite({ factories }: Graph, id: string, text: string): void {
  const factory = factories[id];
  if (factory && text !== textOf(factory)) factories[id] = compile(sourceWith(factory, text));
}

/** Code, to go ahead of a semicolon, that defines what a module re-exports from another. Empty if that is nothing. */
function passOn(text: string, exports: string, isFrom: (specifier: string) => boolean): string {
  const written = [...text.matchAll(EXPORT_TABLE)].pop()?.[1];
  const table = written ? (JSON.parse(evaluate(written) as string) as ExportTable) : {};
  const named = (table.passed ?? []).filter(([, from]) => isFrom(from)).map(([name, , imported]) => [name, imported]);
  const hasAll = table.all?.some(isFrom) === true;
  if (named.length === 0 && !hasAll) return '';
  const all = hasAll ? `Object.keys(${exports}).filter((key) => key !== 'default').map((key) => [key, key])` : '[]';
  const value = `key === ${JSON.stringify(WHOLE_MODULE)} ? ${exports} : ${exports}[key]`;
  const define = `Reflect.defineProperty(__webpack_exports__, name, { enumerable: true, get: () => ${value} })`;
  return `; ${PASSES_ON} for (const [name, key] of ${JSON.stringify(named)}.concat(${all})) ${define}`;
}

function link(text: string, importer: string, id: string): string {
  const exports = `__webpack_require__(${JSON.stringify(id)})`;
  return text.replace(new RegExp(USE, 'gm'), (use: string, ...groups: (string | undefined)[]) => {
    const [required, imported, loaded, read, name] = groups;
    const specifier = (required ?? imported ?? loaded ?? read) as string;
    if (idOf(specifier, importer) !== id) return use;
    if (loaded) return exports + passOn(text, exports, (each) => each === specifier);
    const isWhole = name === WHOLE_MODULE || (required !== undefined && name === undefined);
    const linked =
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
  // One that loaded nothing else has no parameter for it.
  const requiring = source.replace(PARAMETERS, (_, start: string, list: string) => {
    const [module, exports] = list.split(',');
    return `${start}${module || '__unused_module'},${exports ?? '__unused_exports'}, __webpack_require__`;
  });
  const members = /^(?:function\b|\()/.test(source) ? `factory: ${requiring}` : requiring;
  return Object.values(evaluate(`{ ${members} }`) as object)[0] as Factory;
}

function evaluate(expression: string): unknown {
  return new Function(`return ${expression};`)();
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
