import type { Binding, Imports } from './bindings';
import type { Site } from './front-end';
import { findRunnerMocks, type RunnerCall } from './runner-calls';
import { addTo, type SourceFile } from './source-file';
import { isLeftAlone, namesPackage, isAsset, needsNoDeferring, providesSpy } from './sources';
import { topLevelTests } from './test-files';

/** What the top-level statements of a test file do, as far as their order matters. */
export interface StatementKinds<N> {
  /** The specifier that a statement loads, by `import` or by `require()`. */
  loads: Map<number, string | undefined>;
  bindings: Map<number, Binding<N>[]>;
  /** Those that come before everything else: the runtime, the runner and its own mocks, polyfills. */
  front: Set<number>;
  /** In a file that loads modules of its own: the side-effect imports that lead it, and would otherwise be in `front`. */
  setUp: number[];
  /** Imports that stay imports, wherever they stand. */
  fixed: Set<number>;
  /** Those that call `jest.mock` or its like, at any depth. */
  runnerMocks: number[];
  /** Those that declare a suite or a test, if only under a condition. */
  declaresTests: Set<number>;
}

export function classifyStatements<N>(
  file: SourceFile<N>,
  imports: Imports<N>,
  runnerCalls: RunnerCall<N>[],
  /** Given for a file that loads modules of its own, even if it replaces none. */
  replacements: readonly { specifier: string | undefined }[] | undefined,
  /** The calls of `jest` and `vi` that the runner will not see. */
  rewritten: readonly Site<N>[],
): StatementKinds<N> {
  const runnerMocks = findRunnerMocks(file).filter((site) => !rewritten.includes(site));
  const tests = topLevelTests(runnerCalls);
  const mayBeReplaced = (source: string): boolean =>
    replacements !== undefined && (isAsset(source) || replacements.some(({ specifier }) => specifier === source));
  const kinds: StatementKinds<N> = {
    loads: new Map(),
    bindings: new Map(),
    front: new Set(runnerMocks.filter((site) => site.depth <= 2).map((site) => site.statement)),
    setUp: [],
    fixed: new Set(),
    runnerMocks: runnerMocks.map(({ statement }) => statement),
    declaresTests: new Set(tests.map(({ site }) => site.statement)),
  };
  const bare = new Set<number>();
  for (const binding of imports.bindings) addTo(kinds.bindings, binding.statement, binding);
  // A host may keep an unread import after all, which must not load a module that the file defers elsewhere.
  const readSources = new Set(imports.bindings.filter(({ uses }) => uses.length > 0).map(({ source }) => source));
  for (const [statement, declaration] of imports.statements) {
    kinds.loads.set(statement, declaration.source);
    if (declaration.bare) bare.add(statement);
    const unread = !declaration.bare && !readSources.has(declaration.source);
    if (
      declaration.special ||
      (needsNoDeferring(declaration.source) && !mayBeReplaced(declaration.source)) ||
      (unread && file.host.elidesImports)
    ) {
      kinds.fixed.add(statement);
    }
  }
  // Only a statement that does nothing but load can be moved without a look at what it needs.
  const onlyLoads = new Set(imports.statements.keys());
  for (const { site, source, route, bound } of imports.loads) {
    if (site.inFunction || (route === 'dynamic' && !bound)) continue;
    const isBare = site.depth <= 2 && file.isStatement(site);
    if (isBare) bare.add(site.statement);
    if ((isBare || bound) && !kinds.loads.has(site.statement)) onlyLoads.add(site.statement);
    else onlyLoads.delete(site.statement);
    kinds.loads.set(site.statement, source);
  }

  let leading = true;
  file.survey.statements.forEach((node, statement) => {
    const source = onlyLoads.has(statement) ? kinds.loads.get(statement) : undefined;
    const isDirective = leading && file.syntax.kindOf(node) === 'directive';
    const isSetUp = source !== undefined && bare.has(statement) && (leading || namesPackage(source));
    const isTool = source !== undefined && (isLeftAlone(source) || providesSpy(source, file.host.options));
    leading &&=
      isDirective ||
      bare.has(statement) ||
      kinds.front.has(statement) ||
      file.isAdded(statement) ||
      rewritten.some((site) => site.statement === statement && !site.inFunction);
    if (isDirective || isTool || (isSetUp && !replacements)) kinds.front.add(statement);
    else if (isSetUp && !mayBeReplaced(source)) kinds.setUp.push(statement);
  });
  return kinds;
}
