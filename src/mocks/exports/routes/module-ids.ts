// An id is what a specifier shows of its module, without asking the host: a path from the project's root that starts
// with `./`, or else the specifier itself. Ids only ever tell apart reads that have given the same value.

/** Where the specifier is computed, or the code was compiled before reads named theirs. */
export const UNKNOWN_MODULE = '';

const RELATIVE = /^\.\.?(?:\/|$)/;
const SCRIPT = /\.([cm]?)[jt]sx?$/;
/** A part that is empty, `.` or `..`. */
const NEEDS_JOINING = /(?:^|\/)\.{0,2}(?:\/|$)/;
const DATA = /\.(?![cm]js$)\w+$|\?/;

const idsByFile = new Map<string | undefined, Map<string, string>>();

/** Every instance of a module asks again. */
const idsOfFiles = new Map<string, string>();

export function idOfFile(file: string): string {
  let id = idsOfFiles.get(file);
  if (id === undefined)
    idsOfFiles.set(file, (id = `./${withoutExtension(NEEDS_JOINING.test(file) ? joined([], file) : file)}`));
  return id;
}

export function idOf(specifier: string | undefined, file: string | undefined): string {
  if (!specifier) return UNKNOWN_MODULE;
  let ids = idsByFile.get(file);
  if (!ids) idsByFile.set(file, (ids = new Map()));
  let id = ids.get(specifier);
  if (id === undefined) ids.set(specifier, (id = newId(specifier, file)));
  return id;
}

function newId(specifier: string, file: string | undefined): string {
  if (!RELATIVE.test(specifier)) return withoutExtension(specifier.replace(/^node:/, ''));
  return file === undefined ? UNKNOWN_MODULE : idOfFile(joined(file.split('/').slice(0, -1), specifier));
}

export function isPath(id: string): boolean {
  return id.startsWith('./');
}

export function isPackage(id: string): boolean {
  return /^@?\w/.test(id) || id.includes('/node_modules/');
}

/** JSON, a style or another asset. */
export function isData(id: string): boolean {
  return DATA.test(id);
}

/** The end of the path that an alias such as `@/a/b`, `#a/b` or `a/b` is likely to stand for. */
export function tailOf(id: string): string {
  return `/${id.replace(/^(?:[@~#$.][^/]*\/|[@~#$/])/, '')}`;
}

function joined(folders: string[], path: string): string {
  for (const part of path.split('/')) {
    if (part === '..' && folders.length > 0 && folders[folders.length - 1] !== '..') folders.pop();
    else if (part !== '.' && part !== '') folders.push(part);
  }
  return folders.join('/');
}

/** TypeScript's `./a.js` means `a.ts`, but `a.cjs` is another file. */
function withoutExtension(path: string): string {
  const found = SCRIPT.exec(path);
  return found ? path.slice(0, found.index) + (found[1] ? `.${found[1]}js` : '') : path;
}
