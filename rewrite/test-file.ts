import type { Imports } from './bindings';
import type { HelperCode } from './helper-code';
import { hostHandles } from './host-handles';
import { Layout, type Statements } from './layout';
import { MockedModules } from './mocked-modules';
import { ModuleLoader } from './module-loader';
import { findLaterMocks, type LaterMock } from './private-modules';
import type { RunnerCall } from './runner-calls';
import { RunnerMockRewriter } from './runner-mocks/rewriter';
import type { RunnerMockUsage } from './runner-mocks/usage';
import type { SourceFile } from './source-file';
import { isRunner, namesSourceFile, namesTestFile, showsReactIsInstalled } from './sources';
import { specifierNodesOf, type SpyUsage } from './spy-calls';
import { classifyStatements, type StatementKinds } from './statement-kinds';
import { isIsolated, isTestFile } from './test-files';

/** Builds a file that uses `Spy`, or has private modules: its scope begins, its statements run, and its scope ends. */
export class TestFile<N> {
  readonly fileVariable: string;
  readonly loader: ModuleLoader<N>;
  private readonly kinds: StatementKinds<N>;
  private readonly mocked: MockedModules<N>;
  private readonly laterMocks: LaterMock[];
  private readonly isTest: boolean;
  readonly isPrivate: boolean;
  readonly runnerMocks: RunnerMockRewriter<N> | undefined;
  /** It may be a set-up file or a helper, and has to do with the modules of the test files. */
  private readonly servesOthers: boolean;

  constructor(
    private readonly file: SourceFile<N>,
    private readonly helper: HelperCode<N>,
    private readonly imports: Imports<N>,
    readonly usage: SpyUsage<N>,
    private readonly runnerCalls: RunnerCall<N>[],
    private readonly runnerUsage: RunnerMockUsage<N> | undefined,
  ) {
    const { host } = file;
    const replaces = usage.replacements.length > 0 || runnerUsage !== undefined;
    this.fileVariable = file.freshName('spyFile');
    this.isTest = isTestFile(file, runnerCalls);
    this.isPrivate = this.isTest && (replaces || (usage.source !== undefined && isIsolated(file, runnerCalls)));
    this.laterMocks = this.isPrivate ? findLaterMocks(file, usage, imports) : [];
    const hasMocks = usage.mocks.some(({ site }) => !site.inFunction);
    this.servesOthers = !this.isTest && host.bundling !== 'static' && (hasMocks || host.options.isolate !== undefined);
    const ownsModules = this.isPrivate || replaces;
    const { calls = [], implicit = [] } = runnerUsage ?? {};
    const replacements = [...usage.replacements, ...calls, ...implicit.map((specifier) => ({ specifier }))];
    const rewritten = calls.map(({ site }) => site);
    this.kinds = classifyStatements(file, imports, runnerCalls, ownsModules ? replacements : undefined, rewritten);
    this.loader = new ModuleLoader(file, this.fileVariable, this.reloads(), ownsModules, this.kinds);
    this.mocked = new MockedModules(file, this.loader, this.servesOthers);
    this.runnerMocks = runnerUsage && new RunnerMockRewriter(file, runnerUsage, imports, runnerCalls, this.loader);
  }

  layOut(): Statements<N> {
    const { file, usage, loader, runnerMocks } = this;
    const { build, host, survey } = file;
    const layout = new Layout(file, this.imports, usage, this.kinds, loader, this.mocked);
    const replacesAhead = usage.replacements.length > 0 || Boolean(this.runnerUsage?.hoisted.length);
    const hoists = this.isPrivate || replacesAhead || usage.mocks.some(({ site }) => !site.inFunction);
    const { front, body } = hoists ? layout.hoisted(this.laterMocks, runnerMocks) : layout.inPlace();
    for (const replacement of usage.replacements) loader.replace(replacement);
    const { source } = usage;
    // Babel's `lazy` option puts off a named import until it is read.
    const mayBeLazy = host.commonjs && !host.requiresInPlace && survey.hasModuleSyntax;
    // An import that is never read may be dropped.
    const loadsRuntime = (statement: number): boolean =>
      this.kinds.loads.get(statement) === source &&
      (this.kinds.bindings.get(statement)?.some(({ uses }) => uses.length > 0) ??
        !this.imports.statements.has(statement));
    const lacksRuntime = source !== undefined && (mayBeLazy || !front.some(loadsRuntime));
    const begin = this.helper.uncounted(build.variable(this.fileVariable, this.begin()));
    return [
      ...front,
      ...(lacksRuntime ? [loader.loadForEffect(source)] : []),
      ...loader.addedImports,
      begin,
      ...(runnerMocks ? [...runnerMocks.opening(), ...runnerMocks.withPreloads(body)] : body),
      this.helper.uncounted(build.statement(loader.callFile('end', []))),
    ];
  }

  private reloads(): 'yes' | 'if awaiting' | 'no' {
    const { file, usage } = this;
    const resetsModules = ['vi', 'jest']
      .flatMap((runner) => file.survey.references.get(runner) ?? [])
      .some((site) => /^(?:resetModules|isolateModulesAsync)$/.test(file.memberOn(site)?.name ?? ''));
    // A set-up file may reset the modules for a test that imports by hand, or declare the mocks for one that resets.
    const specifiers = specifierNodesOf(usage);
    const importsByHand = file.survey.importCalls.some(({ node }) => !specifiers.has(node));
    const mayBeReset = importsByHand || (this.kinds.declaresTests.size === 0 && !namesTestFile(file.host.filename));
    return resetsModules ? 'yes' : mayBeReset ? 'if awaiting' : 'no';
  }

  private begin(): N {
    const { file, loader, isPrivate } = this;
    const { build, host, survey } = file;
    const sources = this.loads().flatMap(([, source]) => source ?? []);
    const runner = sources.find(isRunner);
    const mocksComponents = this.usage.calls.some(({ method }) => method === 'mockReactComponents');
    const hasReact = mocksComponents && [...this.kinds.loads.values()].some((s) => showsReactIsInstalled(s ?? ''));
    const hasAskedForMeta = loader.ownsModules || host.options.isolate !== undefined || host.loadsLate === true;
    const laterNames = this.laterMocks.flatMap(({ names }) => names);
    return this.helper.begin(this.usage.source !== undefined, {
      file: host.filename,
      runner: runner === undefined ? undefined : loader.namespaceOf(runner),
      react: hasReact && loader.namespaceOf('react'),
      // Tests in a function may be another file's, so the runtime sees whether they are declared.
      tests: isPrivate || this.kinds.declaresTests.size > 0 || (this.isTest && this.runnerCalls.length === 0),
      awaits: survey.hasTopLevelAwait,
      importsSource: this.importsSource(),
      filtered: host.options.include !== undefined || host.options.exclude !== undefined,
      privateModules: isPrivate && (host.options.isolate === true ? 'all files' : 'this file'),
      runnerMocks: isPrivate && host.options.runnerMocks,
      host:
        (loader.ownsModules || this.servesOthers) &&
        hostHandles(file, loader.isCommonJs, loader.awaits && hasAskedForMeta),
      laterNames: laterNames.length > 0 && build.array(laterNames.map((name) => build.literal(name))),
    });
  }

  private loads(): [statement: number, source: string | undefined][] {
    return [...this.kinds.loads].filter(([index]) => !this.kinds.fixed.has(index));
  }

  private importsSource(): boolean {
    const { kinds, usage } = this;
    // A module that the runner replaces never loads, which would look like one that was not compiled.
    if (kinds.runnerMocks.length > 0 || usage.replacements.length > 0 || this.file.host.options.runnerMocks)
      return false;
    const mocked = this.mocked.specifiers;
    const isCodeUnderTest = ([index, source]: [number, string | undefined]): boolean =>
      namesSourceFile(source ?? '') && !kinds.front.has(index) && !mocked.includes(source ?? '');
    // What a test loads later cannot be checked when the file ends, but a mocked source file would have been compiled too.
    const loadsSourceLater =
      mocked.some(namesSourceFile) &&
      this.imports.loads.some(({ site, source }) => isCodeUnderTest([site.statement, source]));
    return this.loads().some(isCodeUnderTest) || loadsSourceLater;
  }
}
