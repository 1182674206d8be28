import { page } from './page';

/** An import, as the server has written it for the browser. */
export interface ServedImport {
  importer: string;
  url: string;
  names: string[];
  /** `export *`. */
  passesOn: boolean;
  /** The import attribute of that name. */
  type?: string;
}

// A dev server sends plain JavaScript. These may match too much, as in a string, which costs a request or a spare name.
const STATIC_IMPORT =
  /\b(import|export)\s*(?:([^'"();]*?|[^'"();]*?\{[^}]*\}\s*)\bfrom\s*)?(['"])([^'"\n]+)\3(?:\s*with\s*\{\s*['"]?type['"]?\s*:\s*['"](\w+))?/g;
const IMPORT_CALL = /\bimport\s*\(\s*(?:\/\*[^]*?\*\/\s*)*(['"`])([^'"`\n]+)\1/g;
const DECLARED = /\bexport\s+(?:async\s+)?(?:function\s*\*?|class|const|let|var)\s*([\p{ID_Continue}$]+)/gu;
const EXPORT_LIST = /\bexport\s*(\{[^}]*\}|\*\s*as\s+\S+)/g;
const NAME = /"[^"]*"|'[^']*'|[\p{ID_Continue}$]+/gu;
const MEMBER = /\.\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)|\{([^{}]*)\}\s*=[^=>]/gu;

const texts = new Map<string, Promise<string>>();

/** The specifier in a function that the server has rewritten. */
export function specifierIn(load: () => unknown): string | undefined {
  return [...String(load).matchAll(IMPORT_CALL)][0]?.[2];
}

/** A bare specifier stays as it is: it is for an import map to resolve. */
export function urlOf(specifier: string, importer: string): string {
  return /^(?:\.{0,2}\/|\w+:)/.test(specifier) ? new URL(specifier, importer).href : specifier;
}

export function isPackage(url: string): boolean {
  return url.includes('/node_modules/');
}

/**
 * The imports of the project's modules that `roots` lead to, short of those that are `replaced`. The browser has yet to
 * ask for them, and will find them in its cache.
 */
export async function importsBelow(roots: string[], replaced: (url: string) => boolean): Promise<ServedImport[]> {
  const seen = new Set<string>();
  const all: ServedImport[] = [];
  const visit = async (url: string): Promise<void> => {
    if (seen.has(url) || replaced(url) || isPackage(url)) return;
    seen.add(url);
    const imports = importsIn(await textOf(url), url);
    all.push(...imports);
    await Promise.all(imports.map((each) => visit(each.url)));
  };
  await Promise.all(roots.map(visit));
  return all;
}

export async function exportNamesOf(url: string, seen = new Set<string>()): Promise<string[]> {
  if (seen.has(url)) return [];
  seen.add(url);
  const text = await textOf(url);
  const passedOn = importsIn(text, url).filter(({ passesOn }) => passesOn);
  return [
    ...[...text.matchAll(DECLARED)].map(([, name]) => name as string),
    ...[...text.matchAll(EXPORT_LIST)].flatMap(([, list]) => namesIn(list as string, 'last')),
    ...(await Promise.all(passedOn.map((each) => exportNamesOf(each.url, seen)))).flat(),
  ];
}

/** Every name that a module reads from some object. A namespace with a `then` would be taken for a promise. */
export async function membersReadBy(url: string): Promise<string[]> {
  const matches = [...(await textOf(url)).matchAll(MEMBER)];
  return matches
    .flatMap(([, name, pattern]) => name ?? namesIn(pattern ?? '', 'first'))
    .filter((name) => name !== 'then');
}

function importsIn(text: string, importer: string): ServedImport[] {
  const statics = [...text.matchAll(STATIC_IMPORT)].map(([, keyword, clause = '', , specifier, type]) => ({
    importer,
    url: urlOf(specifier as string, importer),
    names: namesIn(/\{([^}]*)\}/.exec(clause)?.[1] ?? '', 'first'),
    passesOn: keyword === 'export' && clause.trim() === '*',
    type,
  }));
  const calls = [...text.matchAll(IMPORT_CALL)].map(([, , specifier]) => urlOf(specifier as string, importer));
  return [...statics, ...calls.map((url) => ({ importer, url, names: [], passesOn: false }))];
}

/** Of each `a as b` in a list, the first name or the last. */
function namesIn(list: string, which: 'first' | 'last'): string[] {
  const entries = list.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').split(',');
  return entries.flatMap((entry) => {
    const words = entry.match(NAME) ?? [];
    return words[which === 'first' ? 0 : words.length - 1]?.replace(/^['"]|['"]$/g, '') ?? [];
  });
}

/** A module that the server cannot send has no text here. The browser reports it, if it ever has to load it. */
function textOf(url: string): Promise<string> {
  const text = texts.get(url) ?? request(url);
  texts.set(url, text);
  return text;
}

// Not `fetch`, which tests often replace.
const { XMLHttpRequest: Request } = page;

function request(url: string): Promise<string> {
  if (!url.startsWith(`${page.location.origin}/`)) return Promise.resolve('');
  return new Promise((resolve) => {
    const xhr = new Request();
    xhr.open('GET', url);
    xhr.onloadend = () => resolve(xhr.status === 200 ? xhr.responseText : '');
    xhr.send();
  });
}
