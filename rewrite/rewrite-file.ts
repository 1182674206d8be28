import { withExportedAliases } from './aliases';
import { findImports } from './bindings';
import { routeImportCalls } from './commonjs-import-calls';
import { exposeConstants } from './constants';
import { withCreatedRequires } from './created-require';
import { ExportTableWriter } from './export-table';
import { findExports } from './exports';
import { FactoryHelperCode } from './factory-helper-code';
import type { FrontEnd, Host } from './front-end';
import { HelperCode } from './helper-code';
import { exposeInternals } from './internal-calls';
import { loadTimeReads } from './load-time-reads';
import { renameOwnRequire } from './own-require';
import { ReadRewriter } from './reads';
import { findRunnerCalls, markRunnerCalls } from './runner-calls';
import { declareJest, findRunnerMockUsage } from './runner-mocks/usage';
import { SourceFile } from './source-file';
import { findIndirectUsage, findSpyUsage, specifierNodesOf } from './spy-calls';
import { TestFile } from './test-file';
import { isIsolated } from './test-files';

export interface RewriteResult {
  changed: boolean;
  /** The specifiers of ES imports that were deferred with `require()`, which a bundler should resolve as imports. */
  required: string[];
  /** The specifiers of the modules that it replaces, which need not exist. */
  replaced: string[];
  /** Declarations were replaced, so the compiler's scope information is out of date. */
  changedScope: boolean;
}

const UNCHANGED: RewriteResult = { changed: false, required: [], replaced: [], changedScope: false };

/** The whole rewrite, for either compiler. It throws a `CompileError` before it has changed anything. */
export function rewriteFile<N>(frontEnd: FrontEnd<N>, host: Host): RewriteResult {
  const { survey, build, edit } = frontEnd;
  if (survey.hasStateKey) return UNCHANGED;
  const file = new SourceFile(frontEnd, host);
  const helper = host.bundling === 'factories' ? new FactoryHelperCode(file) : new HelperCode(file);
  const imports = findImports(file);
  const runnerCalls = findRunnerCalls(file, imports);
  const runnerUsage = findRunnerMockUsage(file, imports, runnerCalls);
  // Jest gives a file modules of its own without the runtime, which it would have to load anew each time.
  const isJests = host.runner === 'jest' && host.options.isolateIsImplied;
  const needsScope = runnerUsage !== undefined || (isIsolated(file, runnerCalls) && !isJests);
  const usage =
    findSpyUsage(file, imports) ??
    (needsScope ? { source: 'spyswap', calls: [], mocks: [], replacements: [] } : undefined) ??
    (runnerCalls.length > 0 ? findIndirectUsage(imports) : undefined);

  const test = usage && new TestFile(file, helper, imports, usage, runnerCalls, runnerUsage);
  const jest = declareJest(file);
  const statements = [...jest, ...(test?.layOut() ?? survey.statements.keys())];
  const testReads = test && { usage: test.usage, fileVariable: test.fileVariable, deferred: test.loader.deferred };
  const exportsAnything = survey.hasExports || ['exports', 'module'].some((name) => file.usesOf(name, undefined)[0]);
  const found = exportsAnything ? findExports(file) : undefined;
  const allImports = withCreatedRequires(file, imports);
  const internals = found && !test ? exposeInternals(file, found) : undefined;
  const reads = found && !test ? withExportedAliases(file, allImports, found) : allImports;
  if (host.keepsImportCalls && (test?.isPrivate || host.options.isolate)) {
    routeImportCalls(file, imports, specifierNodesOf(usage));
  }
  new ReadRewriter(file, helper, testReads).rewrite(reads, internals?.selfCalls ?? []);
  if (test) markRunnerCalls(file, runnerCalls, test.fileVariable);
  const renamed = test?.loader.usesRequire === true && renameOwnRequire(file);
  const constants = found && exposeConstants(file, helper, found);

  if (!test && !helper.hasReads && !exportsAnything && jest.length === 0) return UNCHANGED;
  const listOf = (items: N[] = []): N | false => items.length > 0 && build.array(items);
  const loaded = helper.loaded({
    file: host.filename,
    exports: found && new ExportTableWriter(file, allImports, found).write(),
    constants: listOf(constants?.accessors),
    internals: listOf(internals?.accessors),
    early: !test && exportsAnything && loadTimeReads(file, reads),
    privateModules: test?.isPrivate,
    importer: helper.hasReads,
    tests: !exportsAnything && (test !== undefined || runnerCalls.some(({ site }) => !site.inFunction)),
  });
  edit.finish([...statements, ...(constants?.statements ?? []), loaded, ...helper.declarations()]);
  return {
    changed: true,
    required: test?.loader.required ?? [],
    replaced: [
      ...(usage?.replacements ?? []).map(({ specifier }) => specifier),
      ...(test?.runnerMocks?.optional ?? []),
    ],
    changedScope: renamed || !!test?.loader.deferred.size,
  };
}
