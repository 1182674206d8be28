import { CONTRACT, type ConstantAccess, type LoadedModule } from '../../rewrite/contract';
import { joinRun } from '../lifecycle/globals';
import { unmarkedFileMayBeOver } from '../lifecycle/loading-file';
import { globalState } from '../shared-state';
import { versionsDiffer } from './errors';
import { allSwaps, isAnythingSwapped, moduleHasLoaded } from './swap-table';

/** What the compiled files that have loaded so far have said of themselves. */
export const loadedModules = { underTest: 0, importers: 0 };

/** A runner may load one file thousands of times. Files of one name may also be those of different packages. */
const EDITIONS_KEPT = 20;

const constants = new Map<string | undefined, ConstantAccess[][]>();
let foreign: LoadedModule | undefined;

/** Takes over the list to which compiled files add themselves, with those that have loaded ahead of the runtime. */
export function watchLoadedModules(): void {
  const earlier = (globalState.modules ?? []) as LoadedModule[];
  globalState.modules = { push: takeNote };
  for (const module of earlier) takeNote(module);
}

export function knownConstants(): ConstantAccess[] {
  return [...constants.values()].flat(2) as ConstantAccess[];
}

/** Code from another version runs as written, and is at fault only once a mock should reach it. */
export function assertOneVersion(): void {
  if (foreign) throw versionsDiffer(foreign);
}

function takeNote(module: LoadedModule): void {
  if (module.contract !== CONTRACT) {
    foreign = module;
    if (isAnythingSwapped()) assertOneVersion();
    return;
  }
  if (module.tests) {
    // It may mock through a function of another file, which an earlier run has loaded.
    joinRun();
    return unmarkedFileMayBeOver();
  }
  loadedModules.underTest++;
  if (module.importer) loadedModules.importers++;
  moduleHasLoaded();
  if (!module.constants) return;
  const editions = constants.get(module.file) ?? [];
  constants.set(module.file, editions);
  if (editions.push(module.constants) > EDITIONS_KEPT && module.file !== undefined) editions.splice(1, 1);
  if (editions.length > 1) for (const swap of allSwaps()) if (swap.isConstant) swap.refresh();
}
