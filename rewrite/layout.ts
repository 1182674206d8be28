import type { Imports } from './bindings';
import type { Placed } from './front-end';
import { findHoisted, findPreamble, findReplacements, type Hoisted } from './hoisting';
import type { MockedModules } from './mocked-modules';
import type { ModuleLoader } from './module-loader';
import type { LaterMock } from './private-modules';
import type { RunnerMockRewriter } from './runner-mocks/rewriter';
import { addTo, type SourceFile } from './source-file';
import type { MockCall, SpyUsage } from './spy-calls';
import type { StatementKinds } from './statement-kinds';

/** A number stands for the file's own statement with that index. */
export type Statements<N> = Placed<N>[];

export interface Parts<N> {
  /** Ahead of the file's scope. */
  front: number[];
  body: Statements<N>;
}

/** Orders the statements of a file that uses `Spy`: its mocks are declared, and only then its imports load. */
export class Layout<N> {
  private readonly all: number[];
  private readonly front = new Set<number>();
  private readonly placed = new Set<number>();
  private readonly mocksIn = new Map<number, MockCall<N>[]>();

  constructor(
    private readonly file: SourceFile<N>,
    private readonly imports: Imports<N>,
    private readonly usage: SpyUsage<N>,
    private readonly kinds: StatementKinds<N>,
    private readonly loader: ModuleLoader<N>,
    private readonly mocked: MockedModules<N>,
  ) {
    this.all = [...file.survey.statements.keys()];
    for (const mock of usage.mocks) addTo(this.mocksIn, mock.site.statement, mock);
  }

  /** Without a top-level mock nothing moves. The scope begins after the imports that lead the file. */
  inPlace(): Parts<N> {
    const { all } = this;
    const leads = (index: number): boolean => this.kinds.front.has(index) || this.imports.statements.has(index);
    const end = all.findIndex((index) => !leads(index) && !this.file.isAdded(index));
    const split = (end === -1 ? all : all.slice(0, end)).findLastIndex(leads) + 1;
    return {
      front: all.slice(0, split),
      body: [...this.mocked.load(this.usage.mocks, 'anywhere'), ...all.slice(split)],
    };
  }

  hoisted(laterMocks: readonly LaterMock[], runnerMocks: RunnerMockRewriter<N> | undefined): Parts<N> {
    const { file, usage, kinds, mocked } = this;
    const hoisted = findHoisted(file, usage, kinds);
    const preamble = findPreamble(file, usage, kinds, this.imports);
    this.chooseFront(hoisted, preamble.length > 0);
    const body = [
      ...(runnerMocks?.hoisted((index) => this.place([index])) ?? []),
      ...this.place(kinds.setUp),
      ...this.place(hoisted.forRunner),
      ...findReplacements(file, usage, kinds, preamble).flatMap((group) => this.placeWithModules(group)),
      ...(this.loader.ownsModules ? [this.loader.followSetUp()] : []),
      ...(preamble.length > 0 ? this.mocksAmong(preamble, hoisted) : this.mocksFirst(hoisted)),
      ...laterMocks.flatMap((later) => mocked.expect(later)),
      ...this.place(hoisted.forFakes),
      ...this.place(this.all.filter((index) => this.loadsFirst(index))),
      ...mocked.load(usage.mocks, 'under mocks'),
      ...this.place(this.all),
    ];
    return { front: this.all.filter((index) => this.front.has(index)), body };
  }

  private chooseFront({ selfContained, head, forFakes }: Hoisted, hasPreamble: boolean): void {
    const { kinds, loader } = this;
    // Under a bundler a `require` is a poor copy of an import, so what may load before the mocks stays an import.
    const keepsImports = !loader.awaits && !loader.isCommonJs && !loader.ownsModules && !hasPreamble;
    const opening = selfContained.find((index) => this.mocksIn.has(index));
    const first = this.mocksOf(opening === undefined ? [...head, ...forFakes] : [opening]);
    const mocked = new Set(first.map(({ specifier }) => specifier));
    const inHead = new Set(head);
    const staysImport = (index: number): boolean =>
      kinds.fixed.has(index) || (keepsImports && (inHead.has(index) || mocked.has(kinds.loads.get(index) ?? '')));
    for (const index of this.all) {
      if (kinds.front.has(index) || (this.isImport(index) && staysImport(index))) this.front.add(index);
    }
  }

  /** A mocked module loads under the mocks above it, unless a fake that it could call is not ready to run. */
  private mocksFirst({ selfContained, head, forFakes }: Hoisted): Statements<N> {
    const opening = selfContained.find((index) => this.mocksIn.has(index));
    return [
      ...selfContained.flatMap((index) => [
        ...this.mocked.load(this.mocksOf([index]), index === opening ? 'first' : 'under mocks'),
        ...this.place([index]),
      ]),
      ...this.mocked.load(this.mocksOf([...head, ...forFakes]), opening === undefined ? 'first' : 'under mocks'),
      ...this.place(head),
    ];
  }

  /** The same, for each run of mocks between the statements that stay above them. */
  private mocksAmong(preamble: number[], { selfContained, head }: Hoisted): Statements<N> {
    const last = Math.max(...this.mocksOf([...selfContained, ...head]).map(({ site }) => site.statement));
    const early = [...new Set([...preamble, ...selfContained, ...head])].sort((a, b) => a - b);
    const isNeededFirst = (index: number): boolean => this.loadsFirst(index) || index > last;
    const runOf = (start: number): number[] => {
      const end = preamble.find((index) => index > start && !head.includes(index)) ?? Infinity;
      return selfContained.includes(start) ? [start] : early.filter((index) => index >= start && index < end);
    };
    return [
      ...this.place(early.filter(isNeededFirst)),
      ...early.flatMap((index) => [
        ...(this.mocksIn.has(index) ? this.mocked.load(this.mocksOf(runOf(index)), 'under mocks') : []),
        ...this.place([index]),
      ]),
    ];
  }

  private placeWithModules(indexes: number[]): Statements<N> {
    return [...this.mocked.load(this.mocksOf(indexes), 'under mocks'), ...this.place(indexes)];
  }

  /** Those of the statements that have no place yet, with the imports first. */
  private place(indexes: readonly number[]): Statements<N> {
    const fresh = indexes.filter((index) => !this.front.has(index) && !this.placed.has(index));
    for (const index of fresh) this.placed.add(index);
    const imports = fresh.filter((index) => this.loadsFirst(index));
    return [...imports.flatMap((index) => this.defer(index)), ...fresh.filter((index) => !this.loadsFirst(index))];
  }

  private defer(index: number): N[] {
    const declaration = this.imports.statements.get(index);
    return declaration ? this.loader.defer(index, declaration, this.kinds.bindings.get(index) ?? []) : [];
  }

  private mocksOf(indexes: readonly number[]): MockCall<N>[] {
    return indexes.flatMap((index) => this.mocksIn.get(index) ?? []);
  }

  private isImport(index: number): boolean {
    return this.imports.statements.get(index)?.route === 'static';
  }

  private loadsFirst(index: number): boolean {
    return this.isImport(index) && !this.file.host.requiresInPlace;
  }
}
