import type { Imports } from '../bindings';
import type { Site } from '../front-end';
import type { Load } from '../runner-mock-contract';
import type { SourceFile } from '../source-file';
import { faultAt, type ModuleCall } from './calls';
import * as errors from './errors';
import { functionAround, type RunnerMockUsage } from './usage';

/** A factory that waits for nothing but modules, and so can do without waiting where they load synchronously. */
export interface SyncFactory<N> {
  call: ModuleCall<N>;
  /** Absent if it is not `async`, and only returns a promise. */
  site: Site<N> | undefined;
  /** Each `await`, or the returned promise, with what it loads. */
  loads: Map<Site<N>, Load>;
}

/** For a file without top-level `await`. Throws if its imports would have to wait for a factory. */
export function findSyncFactories<N>(
  file: SourceFile<N>,
  usage: RunnerMockUsage<N>,
  imports: Imports<N>,
  importsSource: boolean,
): SyncFactory<N>[] {
  const { survey, syntax } = file;
  return usage.calls.flatMap((call) => {
    const factory = call.args[1] && file.inner(call.args[1]);
    if (!factory || !syntax.asFunction(factory)) return [];
    const isOwn = (site: Site<N>): boolean => functionAround(file, site)?.node === factory;
    const loads = new Map<Site<N>, Load>();
    for (const [site, load] of promisedLoads(file, usage, imports, call, factory)) {
      const { parent } = file.outer(site);
      if (parent?.node === factory) loads.set(site, load);
      else if (parent && isOwn(site) && syntax.kindOf(parent.node) === 'await') loads.set(parent, load);
    }
    const other = survey.awaits.find((site) => isOwn(site) && !loads.has(site));
    if (!other) return [{ call, site: survey.asyncFunctions.find(({ node }) => node === factory), loads }];
    if (!importsSource || !usage.hoisted.includes(call)) return [];
    throw faultAt(file, other.node, errors.factoryCannotWait(`${call.dialect}.${call.method}('${call.specifier}')`));
  });
}

function promisedLoads<N>(
  file: SourceFile<N>,
  { calls }: RunnerMockUsage<N>,
  { loads }: Imports<N>,
  { specifier: own = '' }: ModuleCall<N>,
  factory: N,
): [Site<N>, Load][] {
  const found: [Site<N>, Load][] = [];
  for (const { site, method, specifier = '' } of calls) {
    if (method === 'importActual') found.push([site, ['requireActual', specifier]]);
    if (method === 'importMock') found.push([site, ['requireMock', specifier]]);
  }
  for (const { site, route, source } of loads) {
    if (route === 'dynamic' && source) found.push([site, [source === own ? 'requireActual' : 'require', source]]);
  }
  const importOriginal = file.syntax.asFunction(factory)?.firstParameter;
  for (const use of file.survey.references.get(importOriginal ?? '') ?? []) {
    const call = file.callOn(use);
    if (call) found.push([call.site, ['requireActual', own]]);
  }
  return found;
}
