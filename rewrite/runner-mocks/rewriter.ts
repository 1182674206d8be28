import type { Imports } from '../bindings';
import type { Placed, Site } from '../front-end';
import type { ModuleLoader } from '../module-loader';
import type { RunnerCall } from '../runner-calls';
import type { Dialect, Load } from '../runner-mock-contract';
import type { SourceFile } from '../source-file';
import { isLeftAlone } from '../sources';
import { findSyncFactories } from './async-factories';
import type { ModuleCall } from './calls';
import { loadList, ModuleList } from './module-list';
import { constantsForFactories, leavesItsPlace } from './order';
import { isWithin, type RunnerMockUsage } from './usage';
import { findSyncLoads, planWaits, type Waits } from './waiting';

const MAY_USE_MOCK_FILE = /^(?:mock|doMock|requireMock|importMock)$/;
const LOADS_REAL = /Actual$|FromModule$/;

/** Turns the calls of `jest` and `vi` that have to do with modules into calls of the runtime. */
export class RunnerMockRewriter<N> {
  private readonly lists = new Map<Dialect, ModuleList<N>>();
  /** The calls that have left their place, once the edits inside them are made. */
  private readonly moved = new Map<ModuleCall<N>, N>();
  private readonly preloads: boolean;
  private readonly importsSource: boolean;
  private waits: Waits<N> | undefined;

  constructor(
    private readonly file: SourceFile<N>,
    private readonly usage: RunnerMockUsage<N>,
    private readonly imports: Imports<N>,
    runnerCalls: readonly RunnerCall<N>[],
    private readonly loader: ModuleLoader<N>,
  ) {
    this.preloads = loader.awaits && file.host.bundling !== 'factories';
    this.importsSource = [...imports.statements.values()].some(({ source }) => !isLeftAlone(source));
    for (const name of usage.implicit) this.listFor('jest').add(name, true, true);
    if (this.preloads) this.waitForLoads(runnerCalls);
    for (const call of usage.calls) this.rewriteCall(call);
    if (loader.awaits) this.rewriteImportCalls();
    else this.makeFactoriesSynchronous();
  }

  /** The specifiers that need not resolve. */
  get optional(): string[] {
    return [...this.lists.values()].flatMap(({ optional }) => [...optional]);
  }

  /** What comes first in the file's scope. */
  opening(): N[] {
    const { file, loader, preloads } = this;
    return [...this.lists].flatMap(([dialect, list]) => [
      list.declaration(loader, preloads, dialect === 'jest' ? this.waits?.forFactories : undefined),
      file.build.statement(preloads ? loader.waitFor(list.call('start', [])) : list.call('start', [])),
    ]);
  }

  /** The statements that run ahead of the imports, each through `place`. */
  hoisted(place: (statement: number) => Placed<N>[]): Placed<N>[] {
    const { file, usage, loader } = this;
    const { build } = file;
    const settle = (list: ModuleList<N>): N =>
      build.statement(loader.waitFor(list.call('settle', [build.literal(this.importsSource)])));
    return [
      ...constantsForFactories(file, usage).flatMap(place),
      ...usage.hoisted.flatMap((call) =>
        leavesItsPlace(file, call)
          ? [() => build.at(build.statement(this.moved.get(call) as N), call.site.node)]
          : place(call.site.statement),
      ),
      ...(this.preloads ? [...this.lists.values()].map(settle) : []),
    ];
  }

  /** Adds the waits for what the functions in a statement will load synchronously. */
  withPreloads(statements: Placed<N>[]): Placed<N>[] {
    const { file, loader, waits } = this;
    const preload = (index: number): N[] => {
      const loads = waits?.forStatements.get(index);
      const call = loads && this.listFor('jest').call('preload', [loadList(file, loads)]);
      return call ? [file.build.statement(loader.waitFor(call))] : [];
    };
    const placed = statements.flatMap((each): Placed<N>[] =>
      typeof each === 'number' ? [...preload(each), each] : [each],
    );
    return [...placed, ...preload(Infinity)];
  }

  private rewriteCall(call: ModuleCall<N>): void {
    const { file, usage, waits } = this;
    const { build, edit, syntax } = file;
    const { site, method, specifier, isChained } = call;
    const list = this.listFor(call.dialect);
    const hasFactory = call.args[1] !== undefined && syntax.kindOf(file.inner(call.args[1])) === 'function';
    if (specifier !== undefined)
      list.add(specifier, MAY_USE_MOCK_FILE.test(method) && !hasFactory, !LOADS_REAL.test(method));
    const waitsHere = waits?.inPlace.has(site) === true;
    if (waitsHere && method !== 'isolateModules') return;
    const leaves = usage.hoisted.includes(call) && leavesItsPlace(file, call);
    edit.replace(site, (node) => {
      const written = syntax.asCall(node);
      if (!written) return build.at(list.member(method), node);
      const earlier = isChained ? syntax.asMember(file.inner(written.callee))?.object : undefined;
      const name = waitsHere ? 'isolateModulesAsync' : method;
      const callee = earlier ? build.member(list.call('after', [earlier]), name) : list.member(name);
      const args = specifier === undefined ? [...written.args] : [build.literal(specifier), ...written.args.slice(1)];
      const rewritten = build.at(build.call(callee, args), node);
      if (!leaves) return waitsHere ? this.awaited(site, rewritten) : rewritten;
      this.moved.set(call, rewritten);
      return build.identifier('undefined');
    });
  }

  private waitForLoads(runnerCalls: readonly RunnerCall<N>[]): void {
    const { file, usage, imports, loader } = this;
    const loads = findSyncLoads(usage, imports);
    const waits = (this.waits = planWaits(file, usage, loads, runnerCalls));
    for (const site of waits.madeAsync) file.edit.setAsync(site, true);
    for (const { site, load } of loads) {
      const list = this.listFor('jest');
      list.add(load[1]);
      if (waits.inPlace.has(site))
        this.replaceLoad(site, () => this.awaited(site, list.call('loadLater', this.literals(load))));
      else if (load[0] === 'require') this.replaceLoad(site, () => list.call('require', this.literals([load[1]])));
    }
    if (file.host.runner !== 'jest-esm') return;
    // The runner and the runtime are needed ahead of the file's scope.
    for (const { site, route, source } of imports.loads) {
      const namespace = route === 'require' && source && isLeftAlone(source) && loader.namespaceOf(source);
      if (namespace) this.replaceLoad(site, () => namespace);
    }
  }

  private makeFactoriesSynchronous(): void {
    const { file, usage, imports } = this;
    for (const { call, site, loads } of findSyncFactories(file, usage, imports, this.importsSource)) {
      const list = this.listFor(call.dialect);
      if (site) file.edit.setAsync(site, false);
      for (const [place, load] of loads) {
        list.add(load[1]);
        this.replaceLoad(place, () => list.call('importNow', this.literals(load)));
      }
    }
  }

  private rewriteImportCalls(): void {
    const { file, usage, imports } = this;
    const { build } = file;
    const [list] = this.lists.values();
    const changesLater = usage.calls.some((call) => !usage.hoisted.includes(call) && call.method !== 'spyOn');
    for (const { site, route, source } of imports.loads) {
      if (route !== 'dynamic' || source === undefined || !list) continue;
      const owner = usage.calls.find(({ specifier, args }) => specifier === source && isWithin(site, args[1]));
      // A factory that imports its own module would wait for itself.
      if (owner)
        this.replaceLoad(site, () => this.listFor(owner.dialect).call('importActual', this.literals([source])));
      else if (this.preloads && changesLater) {
        this.replaceLoad(site, (node) => list.call('afterMocks', [build.function([], [build.return(node)])]));
      }
    }
  }

  private replaceLoad(site: Site<N>, change: (node: N) => N): void {
    this.file.edit.replace(site, (node) => this.file.build.at(change(node), node));
  }

  /** In a call, so that no statement starts with a parenthesis. */
  private awaited(site: Site<N>, promise: N): N {
    const value = site.inFunction ? this.file.build.await(promise) : this.loader.waitFor(promise);
    return this.listFor('jest').call('first', [value]);
  }

  private literals(parts: Load | [string]): N[] {
    return parts.map((part) => this.file.build.literal(part));
  }

  private listFor(dialect: Dialect): ModuleList<N> {
    const list = this.lists.get(dialect) ?? new ModuleList(this.file, this.usage, dialect);
    this.lists.set(dialect, list);
    return list;
  }
}
