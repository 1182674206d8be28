import type { Imports } from '../bindings';
import type { Site } from '../front-end';
import type { RunnerCall } from '../runner-calls';
import type { Dialect } from '../runner-mock-contract';
import type { SourceFile } from '../source-file';
import { isTestFile } from '../test-files';
import { comparePlaces, faultAt, findModuleCalls, findRunnerObjects, isLeftToRunner, type ModuleCall } from './calls';
import * as errors from './errors';
import { MockFiles } from './mock-files';

/** What a file asks of the option `runnerMocks`. */
export interface RunnerMockUsage<N> {
  calls: ModuleCall<N>[];
  /** The calls that the runner would move to the top of the file. */
  hoisted: ModuleCall<N>[];
  /** The packages that are mocked without a call. */
  implicit: string[];
  mockFiles: MockFiles;
  objects: [Site<N>, Dialect][];
}

const HOISTED = new Set(['mock', 'unmock', 'deepUnmock', 'hoisted']);

/** Nothing for a file that can stay as it is. Throws for a call that no host could honour. */
export function findRunnerMockUsage<N>(
  file: SourceFile<N>,
  imports: Imports<N>,
  runnerCalls: readonly RunnerCall<N>[],
): RunnerMockUsage<N> | undefined {
  const { host } = file;
  if (!host.options.runnerMocks) return undefined;
  const objects = findRunnerObjects(file, imports);
  const calls = findModuleCalls(file, imports, objects);
  const sources = [...imports.statements.values(), ...imports.loads].flatMap(({ source }) => source ?? []);
  const mockFiles = new MockFiles(host.filename, host.mockFolders, sources);
  const isTest = isTestFile(file, runnerCalls) && (runnerCalls.length > 0 || calls.length > 0);
  const isJests = isTest && !isLeftToRunner(host, 'jest') && dialectOf(file, objects, sources) === 'jest';
  const implicit = isJests ? mockFiles.implicit : [];
  const needsRequire = isJests && host.runner === 'jest-esm' && imports.loads.some(({ route }) => route === 'require');
  if (calls.length === 0 && implicit.length === 0 && !needsRequire) return undefined;
  const hoisted = calls.filter((call) => HOISTED.has(call.method) && isHoisted(file, imports, call));
  return { calls, hoisted, implicit, mockFiles, objects };
}

/** In Jest's ES modules `jest` is no global. */
export function declareJest<N>(file: SourceFile<N>): N[] {
  const { build, host } = file;
  if (!host.options.runnerMocks || host.runner !== 'jest-esm' || file.usesOf('jest', undefined).length === 0) return [];
  return [build.variable('jest', build.member(build.importMeta(), 'jest'))];
}

/** Whether `site` is `around` or a part of it. */
export function isWithin<N>(site: Site<N> | undefined, around: N | undefined): boolean {
  while (site && site.node !== around) site = site.parent;
  return site !== undefined;
}

/** The statement of a call that does nothing else, or of the chain that it is in. */
export function statementOf<N>(file: SourceFile<N>, site: Site<N>): Site<N> | undefined {
  const member = file.memberOn(site);
  const next = member && file.callOn(member.site);
  if (next) return statementOf(file, next.site);
  return file.isStatement(site) ? file.outer(site).parent : undefined;
}

function dialectOf<N>({ host }: SourceFile<N>, objects: [Site<N>, Dialect][], sources: string[]): Dialect {
  if (objects.length > 0) return objects.some(([, dialect]) => dialect === 'jest') ? 'jest' : 'vi';
  if (host.runner) return host.runner === 'vitest' ? 'vi' : 'jest';
  return sources.includes('vitest') || host.mockFolders?.isVitestProject ? 'vi' : 'jest';
}

/** Vitest moves its calls from any depth. Jest moves a statement to the top of its own block. */
function isHoisted<N>(file: SourceFile<N>, { loads }: Imports<N>, call: ModuleCall<N>): boolean {
  const { site, dialect, method } = call;
  const label = `${dialect}.${method}`;
  const statement = statementOf(file, site);
  if (method === 'hoisted' && (site.inFunction || (statement && statement.depth > 1))) {
    throw faultAt(file, site.node, errors.hoistedIsNested(label));
  }
  if (dialect === 'vi' || statement?.depth === 1) return true;
  const block = statement?.parent;
  const runsFirst = (load: Site<N>): boolean =>
    functionAround(file, load) === functionAround(file, site) &&
    isWithin(load, block?.node) &&
    comparePlaces(file, load, site) < 0;
  if (block && loads.some((load) => runsFirst(load.site)))
    throw faultAt(file, site.node, errors.mockFollowsLoad(label));
  return false;
}

export function functionAround<N>({ syntax }: SourceFile<N>, site: Site<N>): Site<N> | undefined {
  let around = site.parent;
  while (around && !syntax.asFunction(around.node)) around = around.parent;
  return around;
}
