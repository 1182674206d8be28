import { callOn, globals } from '../../../runners/probing';
import { isObject } from '../../../values/kinds';

/** The names of a module's exports from its text, where the host loads files. A name too many does no harm. */

type Resolve = (specifier: string, importer: string) => string | undefined;

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const COMMENT = /(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|\/\*[^]*?\*\//g;
const DECLARED =
  /\bexport\s+(?:async\s+|abstract\s+)?(?:function\s*\*?|class|(?:const\s+)?enum|namespace|import)\s*([^\s(<{=]+)/g;
const VARIABLES = /\bexport\s+(?:const|let|var)\s+(?!enum\b)(\{[^}]*\}|\[[^\]]*\]|[^\s=:;,]+)([^;\n]*)/g;
const LISTED = /\bexport\s*\{([^}]*)\}/g;
const NAMESPACE = /\bexport\s*\*\s*as\s+(\S+)/g;
const ASSIGNED = /\bexports\.([\w$]+)\s*=(?!=)|\bdefineProperty\(\s*exports\s*,\s*["']([^"']+)/g;
const LITERAL = /\bmodule\.exports\s*=\s*\{([^}]*)/g;
const PASSED_ON =
  /\bexport\s*\*\s*from\s*["']([^"']+)|(?:\bmodule\.exports\s*=|__exportStar\()\s*require\(\s*["']([^"']+)/g;
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx', '/index.js'];

/** `id` is the path of a file, or the name of a built-in module. */
export function exportNamesOf(id: string, resolve: Resolve = besideImporter): string[] {
  const builtIn = builtInModule(id);
  if (isObject(builtIn)) return Object.keys(builtIn);
  const names = new Set<string>();
  const files = new Set([id]);
  // A set's iterator also visits what is added on the way.
  for (const file of files) {
    const code = codeOf(file);
    for (const name of namesIn(code)) names.add(name);
    for (const [, star, required] of code.matchAll(PASSED_ON))
      files.add(resolve((star ?? required) as string, file) ?? id);
  }
  return [...names].filter((name) => name !== '__esModule');
}

/** Without those that it only passes on. */
export function declaredNamesOf(file: string): string[] {
  return namesIn(codeOf(file).replace(LISTED, ''));
}

function codeOf(file: string): string {
  return textOf(file)?.replace(COMMENT, (text, quote) => (quote ? text : ' ')) ?? '';
}

export function builtInModule(id: string): unknown {
  return callOn(globals.process, 'getBuiltinModule', id);
}

export function namesIn(code: string): string[] {
  const all = (pattern: RegExp, text = code): RegExpMatchArray[] => [...text.matchAll(pattern)];
  const words = (text = ''): string[] => text.match(NAME) ?? [];
  const items = (list = ''): string[] => list.split(',').filter((item) => !/^\s*type\s+\S/.test(item));
  return [
    ...[...all(DECLARED), ...all(NAMESPACE), ...all(ASSIGNED)].map(([, name, other]) => name ?? other),
    ...all(VARIABLES).flatMap(([, first, rest]) => [
      ...words(first),
      ...all(/,\s*([\w$]+)\s*=(?![=>])/g, rest).map(([, name]) => name),
    ]),
    ...all(LISTED).flatMap(([, list]) => items(list).map((item) => words(item).pop())),
    ...all(LITERAL).flatMap(([, list]) => items(list).map((item) => words(item)[0])),
  ].filter((name): name is string => name !== undefined);
}

function textOf(file: string): string | undefined {
  return callOn(builtInModule('node:fs'), 'readFileSync', file, 'utf8') as string | undefined;
}

/** Only to find more names: no module is ever chosen this way. */
function besideImporter(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = String(callOn(builtInModule('node:path'), 'resolve', importer, '..', specifier));
  const stems = [path, path.replace(/\.js$/, '')];
  return stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find((file) => textOf(file) !== undefined);
}
