import { findImports } from './bindings';
import { exposeConstants } from './constants';
import type { FrontEnd, Host } from './front-end';
import { HelperCode } from './helper-code';
import { loadTimeReads } from './load-time-reads';
import { renameOwnRequire } from './own-require';
import { ReadRewriter } from './reads';
import { findRunnerCalls, markRunnerCalls } from './runner-calls';
import { SourceFile } from './source-file';
import { findIndirectUsage, findSpyUsage } from './spy-calls';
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
  const helper = new HelperCode(file);
  const imports = findImports(file);
  const runnerCalls = findRunnerCalls(file, imports);
  const usage =
    findSpyUsage(file, imports) ??
    (isIsolated(file, runnerCalls) ? { source: 'spyswap', calls: [], mocks: [], replacements: [] } : undefined) ??
    (runnerCalls.length > 0 ? findIndirectUsage(imports) : undefined);

  const test = usage && new TestFile(file, helper, imports, usage, runnerCalls);
  const statements = test?.layOut() ?? [...survey.statements.keys()];
  const testReads = test && { usage: test.usage, fileVariable: test.fileVariable, deferred: test.loader.deferred };
  new ReadRewriter(file, helper, testReads).rewrite(imports);
  if (test) markRunnerCalls(file, runnerCalls, test.fileVariable);
  const renamed = test?.loader.usesRequire === true && renameOwnRequire(file);
  const constants = exposeConstants(file, helper);

  const exportsAnything = survey.hasExports || ['exports', 'module'].some((name) => file.usesOf(name, undefined)[0]);
  if (!test && !helper.hasReads && !exportsAnything) return UNCHANGED;
  const hasConstants = constants.accessors.length > 0;
  const loaded = helper.loaded({
    file: host.filename,
    early: !test && exportsAnything && loadTimeReads(file, imports),
    constants: hasConstants && build.array(constants.accessors),
    privateModules: test?.isPrivate,
    importer: helper.hasReads,
    tests: !exportsAnything && (test !== undefined || runnerCalls.some(({ site }) => !site.inFunction)),
  });
  edit.finish([...statements, ...constants.statements, loaded, ...helper.declarations()]);
  return {
    changed: true,
    required: test?.loader.required ?? [],
    replaced: usage?.replacements.map(({ specifier }) => specifier) ?? [],
    changedScope: renamed || !!test?.loader.deferred.size,
  };
}
