import { Lines } from './lines';
import { MappingsWriter } from './mappings-writer';
import type { Output } from './output';

const [LINE_FEED, RETURN, SPACE, LINE_SEPARATOR, PARAGRAPH_SEPARATOR] = [10, 13, 32, 0x2028, 0x2029];
const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The `mappings` of a source map. Copied text is mapped token by token, and new text to what it stands for. */
export function mappingsOf({ pieces, source }: Output): string {
  const lines = new Lines(source);
  const writer = new MappingsWriter();
  let column = 0;
  for (const { text, offset, standsFor } of pieces) {
    const origin = offset ?? standsFor;
    const line = origin === undefined ? undefined : lines.lineOf(origin);
    const sourceColumn = line === undefined ? 0 : (origin as number) - lines.startOf(line);
    const map = offset === undefined ? mapNewText : mapCopy;
    column = map(writer, text, column, line as number, sourceColumn);
  }
  return writer.toString();
}

/** Each of these two returns the column at which the text ends. */
function mapCopy(writer: MappingsWriter, text: string, column: number, line: number, sourceColumn: number): number {
  let inWord = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isWord = code < IS_WORD.length && IS_WORD[code] === 1;
    if (code === LINE_FEED || code === RETURN || code === LINE_SEPARATOR || code === PARAGRAPH_SEPARATOR) {
      if (code === RETURN && text.charCodeAt(index + 1) === LINE_FEED) index++;
      writer.endLine();
      line++;
      column = sourceColumn = 0;
    } else {
      if (code > SPACE && !(isWord && inWord)) writer.map(column, line, sourceColumn);
      column++;
      sourceColumn++;
    }
    inWord = isWord;
  }
  return column;
}

function mapNewText(
  writer: MappingsWriter,
  text: string,
  column: number,
  line: number | undefined,
  sourceColumn: number,
): number {
  const rows = LINE_BREAK.test(text) ? text.split(LINE_BREAK) : [text];
  for (let index = 0; index < rows.length; index++) {
    const { length } = rows[index] as string;
    if (index > 0) {
      writer.endLine();
      column = 0;
    }
    if (length > 0 && line === undefined) writer.mapToNothing(column);
    else if (length > 0) writer.map(column, line as number, sourceColumn);
    column += length;
  }
  return column;
}
