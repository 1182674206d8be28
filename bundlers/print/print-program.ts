import type * as t from '@babel/types';
import { NodePrinter, isParsed } from './node-printer';
import type { BuiltWriter, Parsed, Patch } from './node-printer';
import { Output } from './output';

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=.*|\/\*[#@] sourceMappingURL=[^]*?\*\//g;

/** For a file that becomes the body of a function. */
export interface Wrapping {
  /** Goes in the first line, ahead of the file's own text. */
  opening: string;
  writeBuilt: BuiltWriter;
}

/**
 * Writes a rewritten file as its source with the changes spliced in. That takes a fraction of the time of Babel's
 * generator, and keeps every comment, and every line but those that hoisting moves.
 * `before` and `after` are the file's statements.
 */
export function printProgram(
  source: string,
  before: t.Node[],
  after: t.Node[],
  patches: Patch[],
  wrapping?: Wrapping,
): Output {
  const output = new Output(source);
  const printer = new NodePrinter(output, patches, wrapping?.writeBuilt);
  const parsed = before as Parsed[];
  const predecessors = new Map(parsed.map((statement, index) => [statement, parsed[index - 1]]));
  const hoisted = findHoisted(after);
  const lastParsed = after.findLastIndex(isParsed);

  if (wrapping) output.write(wrapping.opening);
  // A hashbang, directives and pragmas head the file, whichever statement comes first.
  output.copy(0, parsed[0]?.start ?? 0);
  after.forEach((statement, index) => {
    const previous = after[index - 1];
    const predecessor = isParsed(statement) ? predecessors.get(statement) : undefined;
    output.followsLines = !hoisted.has(statement);
    if (previous && previous === predecessor) {
      output.copy(predecessor.end, (statement as Parsed).start);
    } else {
      if (previous && isParsed(previous) && lacksSemicolon(previous, source)) output.write(';');
      if (previous && index > lastParsed) output.breakLine();
      else if (previous) output.write(' ');
      if (predecessor) copyCommentsBetween(predecessor, statement as Parsed, output);
    }
    if (statement.loc) output.goDownTo(statement.loc.start.line);
    printer.node(statement);
  });
  const closingComments = source.slice(parsed.at(-1)?.end).replace(MAP_COMMENT, '').trim();
  output.write(closingComments ? `\n${closingComments}\n` : '\n');
  return output;
}

/** Rollup removes a needless one with the line break after it, and coverage then blames that line for the helpers. */
function lacksSemicolon(statement: Parsed, source: string): boolean {
  const { type } = (statement as { declaration?: t.Node }).declaration ?? statement;
  return source[statement.end - 1] !== ';' && type !== 'FunctionDeclaration' && type !== 'ClassDeclaration';
}

function copyCommentsBetween(predecessor: Parsed, statement: Parsed, output: Output): void {
  const comments = output.source.slice(predecessor.end, statement.start).trimStart();
  output.goDownTo(statement.loc.start.line - (comments.split('\n').length - 1));
  output.copy(statement.start - comments.length, statement.start);
}

/** The statements that now stand ahead of one that was written above them. */
function findHoisted(statements: t.Node[]): Set<t.Node> {
  const hoisted = new Set<t.Node>();
  let nextLine = Infinity;
  for (const statement of statements.toReversed()) {
    const line = statement.loc?.start.line ?? 0;
    if (line > nextLine) hoisted.add(statement);
    else if (isParsed(statement)) nextLine = line;
  }
  return hoisted;
}
