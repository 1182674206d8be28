import type * as t from '@babel/types';
import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { babel } from '../compile/babel';
import { parse } from '../compile/parse';
import { languageOf } from '../compile/source';

// Bun writes an inline snapshot at the place in the stack where the matcher was called, and reads no source map of a
// file that it has yet to compile. So each such matcher is called from a small module that needs no compiling, and
// whose map points to the call in the test file.

const MATCHER = /^to\w*InlineSnapshot$/;
const FUNCTION = '__spyswapSnapshot';

/** The query with which a test file asks for that module. It is on a file that exists, so Bun resolves it. */
export const SNAPSHOT_CALLS = /\?spyswap-snapshots=(\d+)$/;

const modules: string[] = [];

/** Rewrites the file with `rewrite`, such that Bun still finds its inline snapshots. */
export function keepingSnapshotPlaces(code: string, file: string, rewrite: (code: string) => string): string {
  const rewritten = rewrite(code);
  const matchers = rewritten !== code && code.includes('InlineSnapshot') ? matchersIn(code, file) : [];
  if (matchers.length === 0) return rewritten;
  const edits = matchers.flatMap(({ object, end }, index) => [
    { start: object.start as number, end: object.start as number, text: `${FUNCTION}(${index}, ` },
    {
      start: object.end as number,
      end: end as number,
      text: `)${lineBreaksIn(code.slice(object.end ?? 0, end ?? 0))}`,
    },
  ]);
  const edited = edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
  const address = `${__filename}?spyswap-snapshots=${modules.push(callsOf(matchers, file)) - 1}`;
  const call = `require(${JSON.stringify(address)}).calls[index](expectation, args)`;
  return `${rewrite(edited)}\nfunction ${FUNCTION}(index, expectation) { return (...args) => ${call}; }`;
}

export function snapshotCalls(address: string): string {
  return modules[Number(SNAPSHOT_CALLS.exec(address)?.[1])] as string;
}

function matchersIn(code: string, file: string): t.MemberExpression[] {
  const matchers: t.MemberExpression[] = [];
  babel.types().traverseFast(parse(code, languageOf(file), file).program, (node) => {
    const callee = node.type === 'CallExpression' ? node.callee : undefined;
    if (callee?.type !== 'MemberExpression' || callee.computed) return;
    if (callee.property.type === 'Identifier' && MATCHER.test(callee.property.name)) matchers.push(callee);
  });
  return matchers;
}

function callsOf(matchers: t.MemberExpression[], file: string): string {
  // Not in a `return`: the engine leaves the frame of a tail call out of the stack.
  const calls = matchers.map(({ property }) => {
    const { name } = property as t.Identifier;
    return `(expectation, args) => { const result = expectation.${name}(...args); return result; },`;
  });
  const places = matchers.map(({ property: { loc } }): SourceMapSegment[] => {
    const { line, column } = (loc as t.SourceLocation).start;
    return [[0, 0, line - 1, column]];
  });
  const map = { version: 3, sources: [file], sourcesContent: [''], names: [], mappings: encode([[], [], ...places]) };
  const url = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return ['// @bun', 'export const calls = [', ...calls, '];', `//# sourceMappingURL=${url}`, ''].join('\n');
}

function lineBreaksIn(text: string): string {
  return text.replace(/[^\n]/g, '');
}
