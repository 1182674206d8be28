import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { frontEndFor, hostFor, rewriteProgram } from '../../babel-plugin/rewrite-program';
import type { BabelHost } from '../../babel-plugin/rewrite-program';
import type { ResolvedOptions } from '../../rewrite/options';
import type { MockFolders } from '../../rewrite/runner-mocks/mock-folders';
import { SourceFile } from '../../rewrite/source-file';
import { Lowering } from '../factories/lower/lowering';
import { parseNatively } from '../native/parse-natively';
import { EditLog } from '../print/edit-log';
import { mappingsOf } from '../print/mappings';
import type { Output } from '../print/output';
import { printProgram } from '../print/print-program';
import { babel, typesOnDemand } from './babel';
import { replaceRequires } from './deferral';
import { isEsModule } from './package-json';
import { UnparsableError, parse } from './parse';
import type { Rewritten, Source } from './source';

/** All that the output depends on, besides the versions of the code that makes it. */
export interface Job {
  source: Source;
  /** The path to show. */
  filename: string;
  options: ResolvedOptions;
  /** The option `isolate` names the file. */
  isolated: boolean;
  mockFolders?: MockFolders;
  savedLines?: Record<string, number>;
}

/** Parses a file, runs the Babel front end on it, and prints it if it has changed. */
export function rewriteSource({ source, filename, options, isolated, savedLines, mockFolders }: Job): Rewritten | null {
  const native = source.babelOnly ? undefined : parseNatively(source.code, source.language);
  const tree = native ?? parse(source.code, source.language, filename);
  const statements = [...tree.program.body];
  const log = new EditLog(tree.program);
  if (source.importWith && /\bimport\s*[(/]/.test(source.code)) log.renameImportCalls(source.importWith);
  let path: NodePath<t.Program> | undefined;
  let lowering: Lowering | undefined;
  const host: BabelHost = {
    types: typesOnDemand(),
    filename,
    options,
    isolated,
    savedLines,
    mockFolders,
    runner: source.runner,
    ...linkingOf(source),
    commonjs: source.commonjs ?? false,
    defaultHoist: source.defaultHoist,
    typesRemain: source.typesRemain,
    watch(frontEnd) {
      lowering = source.factory && new Lowering(new SourceFile(frontEnd, hostFor(host)), source.code, source.factory);
      const { survey, syntax, lookUp, edit, build } = frontEnd;
      return { survey, syntax, lookUp, edit: log.watch(edit), build: lowering?.watch(build) ?? build };
    },
    programPath: () => (path ??= programPath(tree, filename)),
  };
  if (source.factory?.lowerOnly) host.watch?.(frontEndFor(tree.program, host));
  const { changed, required = [], replaced = [] } = source.factory?.lowerOnly ? {} : rewriteProgram(tree.program, host);
  if (lowering?.needsPlainJavaScript) return { code: '', required, replaced };
  if (lowering) {
    const { output, plan } = lowering.print(tree.program, log.patches());
    return { required, replaced, plan, ...printed(output, source) };
  }
  if (!changed) return null;
  if (source.deferral && required.length > 0) replaceRequires(tree.program, source.deferral);
  return {
    required,
    replaced,
    ...printed(printProgram(source.code, statements, tree.program.body, log.patches()), source),
  };
}

function printed(output: Output, { file, skipMap }: Source): Pick<Rewritten, 'code' | 'map'> {
  const map = skipMap ? undefined : { version: 3, sources: [file], names: [], mappings: mappingsOf(output) };
  return { code: output.toString(), map };
}

/** Rollup runs what it has bundled up front, and webpack ignores a `require()` in a file that is strictly an ES module. */
function linkingOf({
  factory,
  deferral,
  file,
}: Source): Pick<BabelHost, 'bundling' | 'loadsLate' | 'compilesCreateRequire'> {
  if (factory) return { bundling: 'factories', loadsLate: true };
  if (deferral === undefined) return { loadsLate: true };
  if (deferral === 'importer') return { bundling: 'static', loadsLate: true };
  return 'places' in deferral ? { bundling: 'static' } : { loadsLate: !isEsModule(file), compilesCreateRequire: true };
}

function programPath(tree: t.File, filename: string): NodePath<t.Program> {
  const buildError = ({ loc }: t.Node, reason: string): Error =>
    new UnparsableError(reason, filename, loc?.start.line ?? 1, loc?.start.column ?? 0);
  const place = { hub: { buildError }, parentPath: null, parent: tree, container: tree, key: 'program' };
  const path = babel.traverse().NodePath.get(place as never);
  return path.setContext(undefined as never) as unknown as NodePath<t.Program>;
}
