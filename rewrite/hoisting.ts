import type { Site } from './front-end';
import { addTo, type SourceFile } from './source-file';
import type { MockCall, SpyUsage } from './spy-calls';
import type { StatementKinds } from './statement-kinds';

/** Statements by index, in the order of the source. */
export interface Hoisted {
  /** What the factories of `jest.mock` use, as far as it needs no import: a mocked module may set one off. */
  forRunner: number[];
  /** The first mock statements and declarations, while they can answer calls, and need no import and nothing further down. */
  selfContained: number[];
  /** The other mock statements, with what must exist before they run. */
  head: number[];
  /** The imports that only the fakes need, with what depends on them. They load under the mocks, ahead of the rest. */
  forFakes: number[];
}

interface Reference<N> {
  site: Site<N>;
  name: string;
}

/** They decide how the mocks below them behave, so they stay above them. */
const SETTINGS = new Set(['configure', 'setup']);

/** Picks the statements that run ahead of a test file's imports. */
export function findHoisted<N>(file: SourceFile<N>, usage: SpyUsage<N>, kinds: StatementKinds<N>): Hoisted {
  const { loads, declaresTests } = kinds;
  const mocks = usage.mocks.filter(({ site }) => !site.inFunction).map(({ site }) => site.statement);
  const last = mocks.at(-1) ?? -1;
  const settings = usage.calls
    .filter(({ site, method }) => SETTINGS.has(method) && !site.inFunction && site.statement < last)
    .map(({ site }) => site.statement);
  const mockStatements = new Set(mocks);
  const graph = new StatementGraph(file);
  const spyCalls = new Set(usage.calls.map(({ site }) => site));

  const filling = (statement: number): number[] =>
    loads.has(statement) || mockStatements.has(statement)
      ? []
      : graph.changing(statement, last).filter((other) => !declaresTests.has(other));
  const head = closure([...mocks, ...settings], (statement) => [
    ...graph.declaring(statement, ({ site }) => !isInFake(file, site, spyCalls)),
    ...filling(statement),
  ]);
  const needed = closure(head, (statement) => [...graph.declaring(statement), ...filling(statement)]);
  const onlyForFakes = [...needed].filter((statement) => !head.has(statement));

  const waiting = onlyForFakes.filter((statement) => loads.has(statement));
  const reachesLoad = closure(waiting, graph.usersAmong(onlyForFakes));
  const mustWait = (statement: number): boolean =>
    loads.has(statement) ||
    graph.declaring(statement, ({ site }) => !site.inFunction).some((other) => reachesLoad.has(other));
  const forFakes = new Set(onlyForFakes.filter(mustWait));
  const forRunner = neededByRunnerMocks(graph, kinds, mockStatements);
  const placed = new Set([...kinds.front, ...kinds.fixed, ...forRunner]);
  const early = [...needed].filter((statement) => !forFakes.has(statement)).sort((a, b) => a - b);
  const unready = new Set(usage.mocks.filter((mock) => hasNoAnswer(file, mock)).map(({ site }) => site.statement));
  const selfContained = new Set<number>();
  for (const statement of early.filter((each) => !placed.has(each) && !loads.has(each))) {
    if (unready.has(statement) || !graph.declaring(statement).every((used) => used === statement || placed.has(used)))
      break;
    placed.add(statement);
    selfContained.add(statement);
  }
  return {
    forRunner,
    selfContained: [...selfContained],
    head: early.filter((statement) => !selfContained.has(statement)),
    forFakes: [...forFakes].sort((a, b) => a - b),
  };
}

/** A spy that is given by name alone returns `undefined`, which would break a module that calls it while loading. */
function hasNoAnswer<N>(file: SourceFile<N>, { method, args: [, second] }: MockCall<N>): boolean {
  if (method === 'automockModule') return true;
  return method === 'mockModule' && !(second && ['object', 'other'].includes(file.syntax.kindOf(file.inner(second))));
}

function neededByRunnerMocks<N>(graph: StatementGraph<N>, kinds: StatementKinds<N>, mocks: Set<number>): number[] {
  const hoistedMocks = kinds.runnerMocks.filter((statement) => kinds.front.has(statement));
  const needed = [...closure(hoistedMocks, (statement) => graph.declaring(statement))];
  const movable = needed.filter((statement) => !kinds.front.has(statement));
  const later = movable.filter((statement) => kinds.loads.has(statement) || mocks.has(statement));
  const mustWait = closure(later, graph.usersAmong(movable));
  return movable.filter((statement) => !mustWait.has(statement)).sort((a, b) => a - b);
}

/** Which top-level statement uses what which other declares. */
class StatementGraph<N> {
  private readonly references = new Map<number, Reference<N>[]>();
  private readonly declaredBy = new Map<number, string[]>();
  private readonly declaredIn = new Map<string, number[]>();

  constructor(private readonly file: SourceFile<N>) {
    for (const [name, declarations] of file.survey.declarations) {
      for (const site of declarations) {
        if (site.inFunction || (!file.syntax.isTopLevel(site) && file.variableOf(site, name) !== name)) continue;
        addTo(this.declaredIn, name, site.statement);
        addTo(this.declaredBy, site.statement, name);
      }
      if (!this.declaredIn.has(name)) continue;
      for (const site of file.survey.references.get(name) ?? []) addTo(this.references, site.statement, { site, name });
    }
  }

  /** The statements that declare what `statement` refers to. */
  declaring(statement: number, counts: (reference: Reference<N>) => boolean = () => true): number[] {
    return (this.references.get(statement) ?? [])
      .filter((reference) => counts(reference) && this.isTopLevel(reference))
      .flatMap(({ name }) => this.declaredIn.get(name) ?? []);
  }

  /** The statements above `limit` that may fill in what `statement` declares, such as `list.push(1)`. */
  changing(statement: number, limit: number): number[] {
    return (this.declaredBy.get(statement) ?? []).flatMap((name) =>
      (this.file.survey.references.get(name) ?? [])
        .filter((site) => !site.inFunction && site.statement < limit && !this.declaredBy.has(site.statement))
        .filter((site) => this.isTopLevel({ site, name }))
        .map((site) => site.statement),
    );
  }

  /** The reverse of `declaring`, within some statements. */
  usersAmong(statements: number[]): (statement: number) => number[] {
    const users = new Map<number, number[]>();
    for (const user of statements) for (const used of this.declaring(user)) addTo(users, used, user);
    return (statement) => users.get(statement) ?? [];
  }

  private isTopLevel({ site, name }: Reference<N>): boolean {
    return this.file.variableOf(site, name) === name;
  }
}

/** Whether it is inside a function that is only handed over: `{ load: () => … }` in a call of `Spy`, or `.calls(…)`. */
function isInFake<N>(file: SourceFile<N>, site: Site<N>, spyCalls: ReadonlySet<Site<N>>): boolean {
  if (!site.inFunction) return false;
  const { syntax } = file;
  let fake = site;
  while (fake.inFunction && fake.parent) fake = fake.parent;
  if (syntax.kindOf(fake.node) !== 'function') return false;
  let { parent } = file.outer(fake);
  if (parent && syntax.kindOf(parent.node) === 'property') parent = parent.parent;
  if (parent && syntax.kindOf(parent.node) === 'object') {
    const call = file.callWith(parent);
    return call !== undefined && spyCalls.has(call.site);
  }
  const call = file.callWith(fake);
  return call !== undefined && syntax.asMember(call.callee)?.name === 'calls';
}

function closure(start: Iterable<number>, next: (statement: number) => number[]): Set<number> {
  const found = new Set(start);
  // A set's iterator also visits what is added on the way.
  for (const statement of found) for (const other of next(statement)) found.add(other);
  return found;
}
