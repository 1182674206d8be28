import type { ConstantAccess, LoadedModule } from '../../../rewrite/contract';
import { versionsDiffer } from './errors';
import { allSwaps, isAnythingSwapped, moduleHasLoaded } from './swap-table';

/** What the compiled files that have loaded so far have said of themselves. */
export const loadedModules = { underTest: 0, importers: 0 };

/** A runner may load one file thousands of times. Files of one name may also be those of different packages. */
const INSTANCES_KEPT = 20;

const constants = new Map<string | undefined, ConstantAccess[][]>();
let foreign: LoadedModule | undefined;

export function knownConstants(): ConstantAccess[] {
  return [...constants.values()].flat(2) as ConstantAccess[];
}

/** Code from another version runs as written, and is at fault only once a mock should reach it. */
export function assertOneVersion(): void {
  if (foreign) throw versionsDiffer(foreign);
}

export function noteForeignModule(module: LoadedModule): void {
  foreign = module;
  if (isAnythingSwapped()) assertOneVersion();
}

export function noteModuleUnderTest(module: LoadedModule): void {
  loadedModules.underTest++;
  if (module.importer) loadedModules.importers++;
  moduleHasLoaded();
  if (!module.constants) return;
  const instances = constants.get(module.file) ?? [];
  constants.set(module.file, instances);
  if (instances.push(module.constants) > INSTANCES_KEPT && module.file !== undefined) instances.splice(1, 1);
  if (instances.length > 1) for (const swap of allSwaps()) if (swap.isConstant) swap.refresh();
}
