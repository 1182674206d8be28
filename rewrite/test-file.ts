import type { Imports } from './bindings';
import type { HelperCode } from './helper-code';
import { findHoisted } from './hoisting';
import { ModuleLoader } from './module-loader';
import type { RunnerCall } from './runner-calls';
import { addTo, type SourceFile } from './source-file';
import { isRunner, nameHintFor, namesSourceFile, namesTestFile, showsReactIsInstalled } from './sources';
import type { MockCall, SpyUsage } from './spy-calls';
import { classifyStatements, type StatementKinds } from './statement-kinds';

type Statements<N> = (N | number)[];

/** Lays out a file that uses `Spy`: its scope begins, its mocks are declared, and only then its imports load. */
export class TestFile<N> {
  readonly fileVariable: string;
  readonly loader: ModuleLoader<N>;
  private readonly kinds: StatementKinds<N>;
  private readonly mockedModules = new Map<string, string>();

  constructor(
    private readonly file: SourceFile<N>,
    private readonly helper: HelperCode<N>,
    private readonly imports: Imports<N>,
    readonly usage: SpyUsage<N>,
    private readonly runnerCalls: RunnerCall<N>[],
  ) {
    const { references } = file.survey;
    const resetsModules = ['vi', 'jest']
      .flatMap((runner) => references.get(runner) ?? [])
      .some((site) => /^(?:resetModules|isolateModulesAsync)$/.test(file.memberOn(site)?.name ?? ''));
    this.fileVariable = file.freshName('spyFile');
    this.kinds = classifyStatements(file, imports, runnerCalls);
    // A set-up file may reset the modules for a test that imports by hand, or declare the mocks for one that resets.
    const specifiers = new Set(usage.mocks.map(({ specifierNode }) => specifierNode));
    const importsByHand = file.survey.importCalls.some(({ node }) => !specifiers.has(node));
    const mayBeReset = importsByHand || (this.kinds.declaresTests.size === 0 && !namesTestFile(file.host.filename));
    this.loader = new ModuleLoader(file, this.fileVariable, resetsModules ? 'yes' : mayBeReset ? 'if awaiting' : 'no');
  }

  layOut(): Statements<N> {
    const hoists = this.usage.mocks.some(({ site }) => !site.inFunction);
    const { front, body } = hoists ? this.hoisted() : this.inPlace();
    const { build, host, survey } = this.file;
    const { source } = this.usage;
    // Babel's `lazy` option puts off a named import until it is read.
    const mayBeLazy = host.commonjs && !host.requiresInPlace && survey.hasModuleSyntax;
    const lacksRuntime =
      source !== undefined && (mayBeLazy || !front.some((statement) => this.kinds.loads.get(statement) === source));
    const begin = this.helper.uncounted(build.variable(this.fileVariable, this.begin()));
    return [
      ...front,
      ...(lacksRuntime ? [this.loader.loadForEffect(source)] : []),
      ...this.loader.addedImports,
      begin,
      ...body,
      this.helper.uncounted(build.statement(this.loader.callFile('end', []))),
    ];
  }

  /** Without a top-level mock nothing moves. The scope begins after the imports that lead the file. */
  private inPlace(): { front: number[]; body: Statements<N> } {
    const all = [...this.file.survey.statements.keys()];
    const leads = (index: number): boolean => this.kinds.front.has(index) || this.imports.statements.has(index);
    const end = all.findIndex((index) => !leads(index) && !this.file.isAdded(index));
    const split = (end === -1 ? all : all.slice(0, end)).findLastIndex(leads) + 1;
    return {
      front: all.slice(0, split),
      body: [...this.loadMocked(this.usage.mocks, 'anywhere'), ...all.slice(split)],
    };
  }

  private hoisted(): { front: number[]; body: Statements<N> } {
    const { file, kinds, loader } = this;
    const all = [...file.survey.statements.keys()];
    const { forRunner, selfContained, head, forFakes } = findHoisted(file, this.usage, kinds);
    const first = new Set(forRunner);
    const early = new Set([...forRunner, ...selfContained, ...head, ...forFakes]);
    const mocksIn = new Map<number, MockCall<N>[]>();
    for (const mock of this.usage.mocks) addTo(mocksIn, mock.site.statement, mock);
    const mocksOf = (indexes: number[]): MockCall<N>[] => indexes.flatMap((index) => mocksIn.get(index) ?? []);
    // A mocked module loads under the mocks above it, unless a fake that it could call is not ready to run.
    const [opening] = selfContained.filter((index) => mocksIn.has(index));
    const waiting = mocksOf([...head, ...forFakes]);

    // Under a bundler a `require` is a poor copy of an import, so what may load before the mocks stays an import.
    const keepsImports = !loader.awaits && !loader.isCommonJs;
    const mocked = new Set((opening === undefined ? waiting : mocksOf([opening])).map(({ specifier }) => specifier));
    const inHead = new Set(head);
    const staysImport = (index: number): boolean =>
      this.isImport(index) &&
      (kinds.fixed.has(index) || (keepsImports && (inHead.has(index) || mocked.has(kinds.loads.get(index) ?? ''))));
    const isFront = (index: number): boolean => kinds.front.has(index) || staysImport(index);
    const remaining = all.filter((index) => !early.has(index));
    const loadsFirst = (index: number): boolean => this.isImport(index) && !file.host.requiresInPlace;
    const importsOf = (indexes: number[]): number[] => indexes.filter((i) => !isFront(i) && loadsFirst(i));
    const othersOf = (indexes: number[]): number[] =>
      indexes.filter((i) => !isFront(i) && !loadsFirst(i) && !first.has(i));
    const inOrder = (indexes: number[]): Statements<N> => [...this.defer(importsOf(indexes)), ...othersOf(indexes)];

    const body = [
      ...forRunner,
      ...selfContained.flatMap((index) => [
        ...this.loadMocked(mocksOf([index]), index === opening ? 'first' : 'under mocks'),
        index,
      ]),
      ...this.loadMocked(waiting, opening === undefined ? 'first' : 'under mocks'),
      ...inOrder(head),
      ...inOrder(forFakes),
      ...this.defer(importsOf(remaining)),
      ...this.loadMocked(mocksOf(remaining), 'under mocks'),
      ...othersOf(remaining),
    ];
    return { front: all.filter(isFront), body };
  }

  private isImport(index: number): boolean {
    return this.imports.statements.get(index)?.route === 'static';
  }

  private defer(indexes: number[]): N[] {
    return indexes.flatMap((index) => {
      const declaration = this.imports.statements.get(index);
      const bindings = this.kinds.bindings.get(index) ?? [];
      return declaration ? this.loader.defer(index, declaration, bindings) : [];
    });
  }

  /** Declares a variable for each module that has none yet, and hands it to the calls in place of the specifier. */
  private loadMocked(mocks: MockCall<N>[], when: 'anywhere' | 'first' | 'under mocks'): N[] {
    const { build, edit } = this.file;
    return mocks.flatMap((mock) => {
      const known = this.mockedModules.get(mock.specifier);
      const variable = known ?? this.file.freshName(`${nameHintFor(mock.specifier)}Mock`);
      this.mockedModules.set(mock.specifier, variable);
      edit.replaceCall(mock.site, (callee, [, ...args]) => ({ callee, args: [build.identifier(variable), ...args] }));
      if (known) return [];
      const deferred = when === 'under mocks' ? this.loader.loadUnderMocks(variable, mock) : undefined;
      if (deferred) return deferred;
      const module = this.loader.mockedModule(mock, when !== 'anywhere');
      return [build.at(build.variable(variable, module), mock.specifierNode)];
    });
  }

  private begin(): N {
    const { host, survey } = this.file;
    const loaded = [...this.kinds.loads].filter(([index]) => !this.kinds.fixed.has(index));
    const sources = loaded.flatMap(([, source]) => source ?? []);
    const runner = sources.find(isRunner);
    const mocksComponents = this.usage.calls.some(({ method }) => method === 'mockReactComponents');
    const hasReact = mocksComponents && [...this.kinds.loads.values()].some((s) => showsReactIsInstalled(s ?? ''));
    const isCodeUnderTest = ([index, source]: [number, string | undefined]): boolean =>
      namesSourceFile(source ?? '') && !this.kinds.front.has(index) && !this.mockedModules.has(source ?? '');
    // What a test loads later cannot be checked when the file ends, but a mocked source file would have been compiled too.
    const loadsSourceLater =
      [...this.mockedModules.keys()].some(namesSourceFile) &&
      this.imports.loads.some(({ site, source }) => isCodeUnderTest([site.statement, source]));
    return this.helper.begin(this.usage.source !== undefined, {
      file: host.filename,
      runner: runner === undefined ? undefined : this.loader.namespaceOf(runner),
      react: hasReact && this.loader.namespaceOf('react'),
      // One that has hooks and no tests is a set-up file, whatever its name.
      tests: this.kinds.declaresTests.size > 0 || (this.runnerCalls.length === 0 && namesTestFile(host.filename)),
      awaits: survey.hasTopLevelAwait,
      // A module that the runner replaces never loads, which would look like one that was not compiled.
      importsSource: this.kinds.runnerMocks.length === 0 && (loaded.some(isCodeUnderTest) || loadsSourceLater),
      filtered: host.options.include !== undefined || host.options.exclude !== undefined,
    });
  }
}
