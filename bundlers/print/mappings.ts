import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { firstIndex } from './binary-search';
import type { Output } from './output';

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;
const TOKEN_AND_SPACE = /(?:[\w$]+|\S)\s*/y;

/** The `mappings` of a source map. Copied text is mapped token by token, and new text to what it stands for. */
export function mappingsOf({ pieces, source }: Output): string {
  const positionOf = locator(source);
  let segments: SourceMapSegment[] = [];
  const lines = [segments];
  let column = 0;
  for (const { text, offset, standsFor } of pieces) {
    const origin = offset ?? standsFor;
    const [firstLine, firstColumn] = origin === undefined ? [0, 0] : positionOf(origin);
    text.split(LINE_BREAK).forEach((row, rowIndex) => {
      if (rowIndex > 0) {
        lines.push((segments = []));
        column = 0;
      }
      if (offset !== undefined) {
        const sourceColumn = rowIndex === 0 ? firstColumn : 0;
        for (let index = row.length - row.trimStart().length; index < row.length; index = nextToken(row, index)) {
          segments.push([column + index, 0, firstLine + rowIndex, sourceColumn + index]);
        }
      } else if (row) {
        segments.push(standsFor === undefined ? [column] : [column, 0, firstLine, firstColumn]);
      }
      column += row.length;
    });
  }
  return encode(lines);
}

/** With `test`, which unlike `matchAll` makes no array for each token. */
function nextToken(row: string, index: number): number {
  TOKEN_AND_SPACE.lastIndex = index;
  return TOKEN_AND_SPACE.test(row) ? TOKEN_AND_SPACE.lastIndex : row.length;
}

/** From an offset to a line and a column, which both count from 0. */
function locator(source: string): (offset: number) => [number, number] {
  const starts = [0, ...Array.from(source.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
  return (offset) => {
    const line = firstIndex(starts, (start) => start > offset) - 1;
    return [line, offset - (starts[line] ?? 0)];
  };
}
