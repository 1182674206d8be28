import type { File, Program } from '@babel/types';
import { babel } from './babel';
import type { Rewritten, Source } from './source';

const MAP_COMMENT = /^[#@] sourceMappingURL=/;

export function print(tree: File, { code, file, retainLines, skipMap }: Source): Pick<Rewritten, 'code' | 'map'> {
  if (retainLines && skipMap) forgetLinesOfHoisted(tree.program);
  const printed = babel.generator().generate(
    tree,
    {
      sourceMaps: !skipMap,
      sourceFileName: file,
      retainLines,
      // The default switches to compact output, with a notice, for a large file.
      compact: false,
      shouldPrintComment: (comment) => !MAP_COMMENT.test(comment),
    },
    code,
  );
  const { map } = printed;
  return {
    code: printed.code,
    map: map ? { version: 3, sources: [file], names: map.names, mappings: map.mappings } : undefined,
  };
}

/** A statement that has moved up would push all that follow it down, to below the line where it was written. */
function forgetLinesOfHoisted({ body }: Program): void {
  const { traverseFast, removeComments } = babel.types();
  let nextLine = Infinity;
  for (const statement of body.toReversed()) {
    const line = statement.loc?.start.line ?? 0;
    if (line > nextLine) traverseFast(statement, (node) => void (removeComments(node).loc = null));
    else if (typeof statement.start === 'number') nextLine = line;
  }
}
