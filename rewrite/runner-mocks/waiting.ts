import type { Imports } from '../bindings';
import type { Site } from '../front-end';
import type { RunnerCall } from '../runner-calls';
import type { Load, LoadMethod } from '../runner-mock-contract';
import { addTo, type SourceFile } from '../source-file';
import { isLeftAlone, namesPackage } from '../sources';
import { closure, StatementGraph } from '../statement-graph';
import { faultAt, type ModuleCall } from './calls';
import * as errors from './errors';
import { functionAround, isWithin, type RunnerMockUsage } from './usage';

export interface SyncLoad<N> {
  site: Site<N>;
  load: Load;
}

/** How a file's synchronous loads get their modules from a host that has only `import()`. */
export interface Waits<N> {
  /** They wait where they stand, with the calls of `isolateModules` around them. */
  inPlace: Set<Site<N>>;
  /** The functions that become asynchronous for that. */
  madeAsync: Set<Site<N>>;
  /** What loads ahead of the factories for a specifier, and ahead of a top-level statement. */
  forFactories: Map<string, Load[]>;
  forStatements: Map<number, Load[]>;
}

const LOADS = new Map<string, LoadMethod>([
  ['requireActual', 'requireActual'],
  ['requireMock', 'requireMock'],
  ['createMockFromModule', 'createMockFromModule'],
  ['genMockFromModule', 'createMockFromModule'],
]);
const CHANGES_MODULES = /^(?:do\w+|setMock|resetModules|isolateModules\w*|unstable_\w+)$/;

/** Jest's calls that give a module at once. A `require()` is one of them, since Jest's would get the mocks. */
export function findSyncLoads<N>({ calls, implicit }: RunnerMockUsage<N>, { loads }: Imports<N>): SyncLoad<N>[] {
  const isJests = calls.length === 0 || implicit.length > 0 || calls.some(({ dialect }) => dialect === 'jest');
  return [
    ...calls.flatMap(({ site, method, specifier = '' }): SyncLoad<N>[] => {
      const load = LOADS.get(method);
      return load ? [{ site, load: [load, specifier] }] : [];
    }),
    ...loads.flatMap(({ site, route, source }): SyncLoad<N>[] =>
      isJests && route === 'require' && source && !isLeftAlone(source) ? [{ site, load: ['require', source] }] : [],
    ),
  ];
}

export function planWaits<N>(
  file: SourceFile<N>,
  { calls, hoisted }: RunnerMockUsage<N>,
  loads: SyncLoad<N>[],
  runnerCalls: readonly RunnerCall<N>[],
): Waits<N> {
  const waits: Waits<N> = {
    inPlace: new Set(),
    madeAsync: new Set(),
    forFactories: new Map(),
    forStatements: new Map(),
  };
  const graph = new StatementGraph(file);
  const factories = calls.filter(({ args, specifier }) => specifier !== undefined && args.length > 1);
  const reach = new Map(
    hoisted.map((call) => [call, closure(graph.declaring(call.site.statement), (each) => graph.declaring(each))]),
  );
  const firstTest = Math.min(...runnerCalls.map(({ site }) => site.statement));
  const changesModules = calls.some(
    ({ method, site }) => CHANGES_MODULES.test(method) || (site.inFunction && /mock$/.test(method)),
  );

  const waitsAt = (site: Site<N>): boolean => {
    const around = functionAround(file, site);
    if (around && !file.syntax.asFunction(around.node)?.isAsync) {
      const call = file.callWith(around)?.site;
      const isolation = calls.find((each) => each.site === call && each.method.startsWith('isolateModules'));
      const canWait = isolation
        ? isolation.method !== 'isolateModules' || waitsAt(isolation.site)
        : isTestBody(file, around, runnerCalls);
      if (!canWait) return false;
      waits.madeAsync.add(around);
    } else if (!around && site.inFunction) return false;
    waits.inPlace.add(site);
    return true;
  };

  for (const { site, load } of loads) {
    if (waitsAt(site)) continue;
    const [method, specifier] = load;
    const isDirectlyIn = ({ args }: ModuleCall<N>): boolean =>
      functionAround(file, site)?.node === file.inner(args[1] as N);
    const mayRun = (call: ModuleCall<N>): boolean =>
      isWithin(site, call.args[1]) || reach.get(call)?.has(site.statement) === true;
    // A `require()` that is put off may be so because its module imports the mocked one.
    const isSafeAhead = method === 'requireActual' || namesPackage(specifier);
    const users = factories.filter((call) => isDirectlyIn(call) || (isSafeAhead && mayRun(call)));
    for (const call of users) addTo(waits.forFactories, call.specifier ?? '', load);
    if (users.some(isDirectlyIn)) continue;
    if (changesModules && !isSafeAhead)
      throw faultAt(file, site.node, errors.loadCannotWait(`${method}('${specifier}')`));
    const isInHoisted = hoisted.some((call) => isWithin(site, call.site.node));
    addTo(waits.forStatements, isInHoisted ? firstTest : Math.min(site.statement, firstTest), load);
  }
  return waits;
}

/** A runner waits for such a function, unless it takes a callback. The parameters of a table's test are its row. */
function isTestBody<N>(file: SourceFile<N>, body: Site<N>, runnerCalls: readonly RunnerCall<N>[]): boolean {
  const call = file.callWith(body);
  const kind = runnerCalls.find(({ site }) => site === call?.site)?.kind;
  if (!call || kind === undefined || kind === 'suite') return false;
  const isTable = file.syntax.nameOf(call.callee) === undefined && !file.syntax.asMember(call.callee);
  return isTable || file.syntax.parameterCount(body.node) === 0;
}
