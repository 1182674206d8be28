import type { File } from '@babel/types';
import { babel } from './babel';
import type { Rewritten, Source } from './source';

const MAP_COMMENT = /^[#@] sourceMappingURL=/;

export function print(tree: File, { code, file, retainLines, skipMap }: Source): Pick<Rewritten, 'code' | 'map'> {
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
