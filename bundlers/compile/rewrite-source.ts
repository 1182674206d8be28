import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { rewriteProgram } from '../../babel-plugin/rewrite-program';
import type { ResolvedOptions } from '../../rewrite/options';
import { EditLog } from '../print/edit-log';
import { mappingsOf } from '../print/mappings';
import { printProgram } from '../print/print-program';
import { babel } from './babel';
import { replaceRequires } from './deferral';
import { UnparsableError, parse } from './parse';
import type { Rewritten, Source } from './source';

/** All that the output depends on, besides the versions of the code that makes it. */
export interface Job {
  source: Source;
  /** The path to show. */
  filename: string;
  options: ResolvedOptions;
}

/** Parses a file, runs the Babel front end on it, and prints it if it has changed. */
export function rewriteSource({ source, filename, options }: Job): Rewritten | null {
  const tree = parse(source.code, source.language, filename);
  const statements = [...tree.program.body];
  const log = new EditLog(tree.program);
  if (source.importWith && /\bimport\s*[(/]/.test(source.code)) log.renameImportCalls(source.importWith);
  let path: NodePath<t.Program> | undefined;
  const { changed, required } = rewriteProgram(tree.program, {
    types: babel.types(),
    filename,
    options,
    commonjs: source.commonjs ?? false,
    defaultHoist: source.defaultHoist,
    typesRemain: source.typesRemain,
    watch: (editor) => log.watch(editor),
    programPath: () => (path ??= programPath(tree, filename)),
  });
  if (!changed) return null;
  if (source.deferral && required.length > 0) replaceRequires(tree.program, source.deferral);
  const output = printProgram(source.code, statements, tree.program.body, log.patches());
  const map = source.skipMap
    ? undefined
    : { version: 3, sources: [source.file], names: [], mappings: mappingsOf(output) };
  return { code: output.toString(), map, required };
}

function programPath(tree: t.File, filename: string): NodePath<t.Program> {
  const buildError = ({ loc }: t.Node, reason: string): Error =>
    new UnparsableError(reason, filename, loc?.start.line ?? 1, loc?.start.column ?? 0);
  const place = { hub: { buildError }, parentPath: null, parent: tree, container: tree, key: 'program' };
  const path = babel.traverse().NodePath.get(place as never);
  return path.setContext(undefined as never) as unknown as NodePath<t.Program>;
}
