import { error, inFile } from '../../../core/error-parts';
import { namesIn } from '../export-names';

// Webpack keeps no list of what a module imports or exports. Its text says so, in a few forms that Rspack shares.

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const COMMENT = String.raw`(?:/\*!? ?((?:(?!\*/).)*?) ?\*/\s*)?`;
/** A call of `__webpack_require__` or of its `t`, direct or bound, with the variable of a static import ahead of it. */
const LINK = new RegExp(
  String.raw`(?:\b(?:var|let|const) ([\w$]+) = )?__webpack_require__(\.t)?(?:\(|\.bind\(__webpack_require__, )` +
    String.raw`${COMMENT}(${STRING})(?:, (\d+))?`,
  'g',
);
/** With an `eval` devtool, the body of a factory is one string. */
const EVALUATED = new RegExp(
  String.raw`^([^]{0,2000}?\{\s*(?:"use strict";\s*)?eval\((?:__webpack_require__\.ts\()?)(".*")`,
);
const DEFINITIONS = /__webpack_require__\.d\(\w+, [{[][^]*?[}\]]\);/g;
const DEFINED_NAME = /(?:^|\s)"?([\p{ID_Continue}$]+)"?(?:: |, )/gmu;

/** What stands where a module could not be resolved. Its only group is the specifier. */
export const MISSING_FUNCTION = String.raw`function (?:webpackMissingModule|__rspack_missing_module)\(\) \{ \w+ e = new Error\("Cannot find module '((?:[^"\\]|\\.)*)'"\);[^}]*\}`;

/** One place where a module loads another. */
export interface Link {
  id: string;
  /** Holds the exports, for a static import. */
  variable: string | undefined;
  /** As written, if the build has `output.pathinfo`. */
  specifier: string | undefined;
  /** The flags with which `import()` makes a namespace of what is no ES module. */
  mode: number | undefined;
}

const texts = new WeakMap<object, string>();

/** The code that a factory runs. */
export function textOf(factory: object | undefined): string {
  if (!factory) return '';
  let text = texts.get(factory);
  if (text === undefined) {
    const source = String(factory);
    const quoted = EVALUATED.exec(source)?.[2];
    texts.set(factory, (text = quoted ? (JSON.parse(quoted) as string) : source));
  }
  return text;
}

/** The source of a factory that runs `text` in place of its own. */
export function sourceWith(factory: object, text: string): string {
  const source = String(factory);
  return EVALUATED.test(source) ? source.replace(EVALUATED, (_, head: string) => head + JSON.stringify(text)) : text;
}

/** Makes a function that stands in for a factory answer with that one's text. */
export function keepText(factory: object, text: string): void {
  texts.set(factory, text);
}

export function linksIn(text: string): Link[] {
  return Array.from(text.matchAll(LINK), ([, variable, , specifier, id, mode]) => ({
    id: JSON.parse(id as string) as string,
    variable,
    specifier,
    mode: mode === undefined ? undefined : Number(mode),
  }));
}

/** The module that a function loads, or nothing if webpack could not resolve it. An `import()` would come too late. */
export function requestedBy(load: () => unknown, specifier: string, importer: string): Partial<Link> {
  const text = String(load);
  const [link] = linksIn(text);
  if (link || new RegExp(MISSING_FUNCTION).test(text)) return link ?? {};
  throw error(
    `the bundle has no module for '${specifier}', so it cannot be replaced or loaded for this file alone. If it is an ` +
      `external that the bundle loads with import(), give it the type 'module' or 'commonjs'.${inFile(importer)}`,
  );
}

/** A static import's variable is named after its specifier. Nothing for any other link. */
export function wordsOfSpecifier({ variable }: Link): string | undefined {
  const name = variable?.match(/^(.*)__(?:WEBPACK_IMPORTED_MODULE|rspack_import)_/)?.[1];
  return name === undefined ? undefined : wordsOf(name);
}

export function wordsOf(text: string): string {
  return (text.match(/[a-z\d$]+/gi) ?? []).join(' ');
}

export function isEsModuleText(text: string): boolean {
  return text.includes('__webpack_require__.r(');
}

export function exportNamesIn(text: string): string[] {
  const defined = (text.match(DEFINITIONS) ?? []).flatMap((block) => [...block.matchAll(DEFINED_NAME)]);
  return [...defined.map(([, name]) => name as string), ...namesIn(text)].filter((name) => name !== '__esModule');
}
