import type * as t from '@babel/types';
import type { Parsed, Patch } from '../../print/node-printer';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|[\w$]+|\S/g;

export function textPatch(start: number, end: number, text: string): Patch {
  return { start, end, write: ({ output }) => output.write(text) };
}

/** The range of a word among the keywords that open a declaration. Decorators may stand before or between those. */
export function keywordIn(code: string, statement: Parsed, declaration: t.Node, word: string): [number, number] {
  const decorators = ((declaration as t.Class).decorators ?? []) as Parsed[];
  TOKEN.lastIndex = statement.start;
  for (let token = TOKEN.exec(code); token; token = TOKEN.exec(code)) {
    if (token[0] === word) return [token.index, TOKEN.lastIndex];
    if (token[0] === '@') TOKEN.lastIndex = decorators.at(-1)?.end ?? TOKEN.lastIndex;
  }
  throw new Error(`spyswap: expected '${word}' in line ${statement.loc.start.line}. Please report this.`);
}

/** `import {} from 'a'` and `import 'a'` have the same tree, and TypeScript drops only the first. */
export function hasImportClause(code: string, statement: Parsed<t.ImportDeclaration>): boolean {
  const opening = code.slice(statement.start, (statement.source as Parsed).start);
  return opening.match(TOKEN)?.includes('{') ?? false;
}
