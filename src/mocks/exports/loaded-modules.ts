import type { ConstantAccess, LoadedModule } from '../../../rewrite/contract';
import { versionsDiffer } from './errors';
import { allSwaps, isAnythingSwapped, moduleHasLoaded } from './swap-table';

/** What the compiled files that have loaded so far have said of themselves. */
export const loadedModules = { underTest: 0, importers: 0 };

/** A runner may load one file thousands of times. Files of one name may also be those of different packages. */
const INSTANCES_KEPT = 20;

const constants = new Map<string | undefined, ConstantAccess[][]>();
const files = new Set<string>();
const awaitedFiles = new Map<string, () => void>();
let foreign: LoadedModule | undefined;

export function knownConstants(): ConstantAccess[] {
  return [...constants.values()].flat(2) as ConstantAccess[];
}

/** Code from another version runs as written, and is at fault only once a mock should reach it. */
export function assertOneVersion(): void {
  if (foreign) throw versionsDiffer(foreign);
}

/** Files announce their path from the project's root. */
function isFile(path: string, announced: string): boolean {
  return path.replace(/\\/g, '/').endsWith(`/${announced.replace(/^(?:\.\.\/)+/, '')}`);
}

export function hasLoadedFile(path: string): boolean {
  return [...files].some((file) => isFile(path, file));
}

export function whenFileLoads(path: string, step: () => void): void {
  awaitedFiles.set(path, step);
}

export function noteForeignModule(module: LoadedModule): void {
  foreign = module;
  if (isAnythingSwapped()) assertOneVersion();
}

export function noteModuleUnderTest(module: LoadedModule): void {
  loadedModules.underTest++;
  if (module.file !== undefined) {
    files.add(module.file);
    for (const [path, step] of awaitedFiles) if (isFile(path, module.file)) step();
  }
  if (module.importer) loadedModules.importers++;
  moduleHasLoaded();
  if (!module.constants) return;
  const instances = constants.get(module.file) ?? [];
  constants.set(module.file, instances);
  if (instances.push(module.constants) > INSTANCES_KEPT && module.file !== undefined) instances.splice(1, 1);
  if (instances.length > 1) for (const swap of allSwaps()) if (swap.isConstant) swap.refresh();
}
