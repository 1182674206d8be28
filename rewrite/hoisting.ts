import type { Imports } from './bindings';
import type { Site } from './front-end';
import { mayLoadReal } from './private-modules';
import type { SourceFile } from './source-file';
import { namesPackage, namesSourceFile } from './sources';
import { specifierNodesOf, type MockCall, type SpyUsage } from './spy-calls';
import { closure, StatementGraph } from './statement-graph';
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

/** They decide how the mocks below them behave, so they stay above them. */
const SETTINGS = new Set(['configure', 'setup']);

/** Picks the statements that run ahead of a test file's imports. */
export function findHoisted<N>(file: SourceFile<N>, usage: SpyUsage<N>, kinds: StatementKinds<N>): Hoisted {
  const { loads, declaresTests } = kinds;
  const mocks = topLevelMocks(usage);
  const last = mocks.at(-1) ?? -1;
  const settings = settingsOf(usage).filter((statement) => statement < last);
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

/**
 * The statements for each `Spy.replaceModule`: what it needs, and the call. They run ahead of all other mocks. Those
 * that load no module come first, so that the others load under them.
 */
export function findReplacements<N>(
  file: SourceFile<N>,
  usage: SpyUsage<N>,
  kinds: StatementKinds<N>,
  preamble: readonly number[],
): number[][] {
  if (usage.replacements.length === 0) return [];
  const graph = new StatementGraph(file);
  const spyCalls = new Set(usage.calls.map(({ site }) => site));
  const mocks = new Set(topLevelMocks(usage));
  const groups = usage.replacements.map((call) => {
    const { statement } = call.site;
    const above = [...preamble, ...settingsOf(usage)].filter((other) => other < statement);
    const needed = closure([statement, ...above], (each) => [
      ...graph.declaring(each, ({ site }) => !isInFake(file, site, spyCalls)),
      ...(kinds.loads.has(each) || mocks.has(each) ? [] : graph.changing(each, statement)).filter(
        (other) => !kinds.declaresTests.has(other),
      ),
    ]);
    const isLoad = (each: number): boolean => kinds.loads.has(each) && !kinds.front.has(each) && !mocks.has(each);
    // What it needs from further down has to come first too.
    const order = (each: number): number => (each === statement ? Infinity : each);
    const usesResult = closure([statement], graph.usersAmong([...needed]));
    const statements = [...needed].filter((each) => each === statement || !usesResult.has(each) || each < statement);
    return {
      loads: mayLoadReal(file, call) || statements.some(isLoad),
      statements: statements.sort((a, b) => order(a) - order(b)),
    };
  });
  return groups.sort((a, b) => Number(a.loads) - Number(b.loads)).map(({ statements }) => statements);
}

/**
 * A file that loads the code under test only with `import()` or `require()`, below its mocks, has no import to defer.
 * These are the statements that stay above the mocks there, such as an assignment to `process.env`, with what they need.
 */
export function findPreamble<N>(
  file: SourceFile<N>,
  usage: SpyUsage<N>,
  kinds: StatementKinds<N>,
  { statements, loads }: Imports<N>,
): number[] {
  const mocks = topLevelMocks(usage);
  const last = mocks.at(-1) ?? -1;
  const specifiers = specifierNodesOf(usage);
  const isMoved = (statement: number): boolean => !kinds.front.has(statement) && !kinds.fixed.has(statement);
  const byHand = loads.filter(({ site }) => !specifiers.has(site.node) && isMoved(site.statement));
  const isSource = (source: string | undefined): boolean => source === undefined || namesSourceFile(source);
  const importsSource = [...statements].some(
    ([index, { source, route }]) => isMoved(index) && isSource(source) && (route === 'static' || index < last),
  );
  const loadsTooEarly = byHand.some(
    ({ site, source }) => isSource(source) && !site.inFunction && site.statement < last,
  );
  const loadsLater =
    byHand.length > 0 || [...statements].some(([index, { route }]) => route !== 'static' && index > last);
  if (!loadsLater || importsSource || loadsTooEarly) return [];

  const graph = new StatementGraph(file);
  const mayLoad = byHand.filter(({ source, site }) => site.inFunction || !namesPackage(source ?? ''));
  const mustWait = closure(
    [...mocks, ...kinds.declaresTests, ...mayLoad.map(({ site }) => site.statement)],
    graph.usersAmong([...file.survey.statements.keys()]),
  );
  const staying = [...file.survey.statements.keys()].filter(
    (index) =>
      index < last && isMoved(index) && !kinds.loads.has(index) && !mustWait.has(index) && !file.isAdded(index),
  );
  const hasEffect = (index: number): boolean =>
    file.syntax.kindOf(file.survey.statements[index] as N) === 'expression-statement';
  if (!staying.some(hasEffect)) return [];
  return [...closure(staying, (index) => graph.declaring(index))].sort((a, b) => a - b);
}

function topLevelMocks<N>({ mocks, replacements }: SpyUsage<N>): number[] {
  const calls = [...mocks, ...replacements].filter(({ site }) => !site.inFunction);
  return calls.map(({ site }) => site.statement).sort((a, b) => a - b);
}

function settingsOf<N>({ calls }: SpyUsage<N>): number[] {
  return calls.filter(({ site, method }) => SETTINGS.has(method) && !site.inFunction).map(({ site }) => site.statement);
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

/** Whether it is inside a function that is only handed over: `{ load: () => … }` in a call of `Spy`, or `.calls(…)`. */
function isInFake<N>(file: SourceFile<N>, site: Site<N>, spyCalls: ReadonlySet<Site<N>>): boolean {
  if (!site.inFunction) return false;
  const { syntax } = file;
  let fake = site;
  while (fake.inFunction && fake.parent) fake = fake.parent;
  // The mock call itself asks a getter for its first value.
  if (syntax.kindOf(fake.node) !== 'function' || syntax.isGetter(fake.node)) return false;
  let { parent } = file.outer(fake);
  if (parent && syntax.kindOf(parent.node) === 'property') parent = parent.parent;
  if (parent && syntax.kindOf(parent.node) === 'object') {
    const call = file.callWith(parent);
    return call !== undefined && spyCalls.has(call.site);
  }
  const call = file.callWith(fake);
  if (call && spyCalls.has(call.site) && call.index === 1) return isInFakeOfFactory(file, site, fake);
  return call !== undefined && syntax.asMember(call.callee)?.name === 'calls';
}

/** In a factory, a function that is only handed on: one that is no argument, or that of a call which takes a fake. */
function isInFakeOfFactory<N>(file: SourceFile<N>, site: Site<N>, factory: Site<N>): boolean {
  for (let around = site.parent; around && around !== factory; around = around.parent) {
    if (file.syntax.kindOf(around.node) !== 'function') continue;
    const call = file.callWith(around);
    const isHandedOn = call
      ? /^(?:calls|fn|mock\w+)$/.test(file.syntax.asMember(call.callee)?.name ?? '')
      : !file.callOn(around);
    if (isHandedOn) return true;
  }
  return false;
}
