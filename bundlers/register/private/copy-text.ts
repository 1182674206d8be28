import { NATIVE_LOADER_KEY, SHARED_SET } from '../../../rewrite/native-contract';
import { outlineOf } from './outline';
import type { Request } from './outline';

// These edits come after the source map is made, and V8 adds up the coverage of copies by position. So each name is as
// long as the text that it takes the place of.

export const LOADER = `globalThis[globalThis.Symbol.for('${NATIVE_LOADER_KEY}')]`;

/** A copy's `import.meta` shows the file as it is on disk, without the query that tells the copies apart. */
export function withPlainMeta(code: string, file: string): string {
  const places = code.includes('import.meta') ? outlineOf(code, file).metas : [];
  const definition = `function __spyMeta() { return ${LOADER}.plainMeta(import.meta); }`;
  return overwrite(code, places, 'import.meta', '__spyMeta()', definition);
}

/** Node tells the hooks only the path of a CommonJS module that calls `import()`, and all its copies have the same. */
export function withImportsInSet(code: string, file: string, set: number): string {
  const places = set !== SHARED_SET && /\bimport\s*[(/]/.test(code) ? outlineOf(code, file).importCalls : [];
  const call = `${LOADER}.importFrom(${set}, ${JSON.stringify(file)}, specifier, options)`;
  return overwrite(code, places, 'import', '__spyI', `function __spyI(specifier, options) { return ${call}; }`);
}

/** For imports that no hook is asked about. It moves no line. */
export function withSpecifiers(code: string, file: string, change: (request: Request) => string | undefined): string {
  const requests = [...outlineOf(code, file).requests].sort((a, b) => b.start - a.start);
  return requests.reduce((text, request) => {
    const specifier = change(request);
    if (specifier === undefined) return text;
    return text.slice(0, request.start) + JSON.stringify(specifier) + text.slice(request.end);
  }, code);
}

function overwrite(code: string, places: number[], written: string, name: string, definition: string): string {
  const edited = places.reduce(
    (text, at) => (text.startsWith(written, at) ? text.slice(0, at) + name + text.slice(at + name.length) : text),
    code,
  );
  if (edited === code) return code;
  const end = /\n\/\/# sourceMappingURL=\S+\s*$/.exec(edited)?.index ?? edited.length;
  return `${edited.slice(0, end)}\n${definition}${edited.slice(end)}`;
}
