import type { ConstantAccess, FileFacts, LoadedModule } from '../../../rewrite/contract';
import { isObject } from '../../values/kinds';
import { versionsDiffer } from './errors';
import { noteExportTable } from './routes/export-tables';
import { idOfFile } from './routes/module-ids';
import { allSwaps, isAnythingSwapped, moduleHasLoaded } from './swap-table';

/** What the compiled files that have loaded so far have said of themselves. */
export const loadedModules = { underTest: 0, importers: 0 };

/** A runner may load one file thousands of times. Files of one name may also be those of different packages. */
const INSTANCES_KEPT = 20;

type ConstantsByFile = Map<string | undefined, ConstantAccess[][]>;

const constants: ConstantsByFile = new Map();
/** Where all test files load before any test runs, each needs the instances that came with it, as long as it lives. */
const constantsOfTestFiles = new WeakMap<FileFacts, ConstantsByFile>();
let sinceLastTestFile: ConstantsByFile = new Map();

/** The setter of a variable through which a module calls its own export. */
interface Setter {
  module: string | undefined;
  set(value: unknown): void;
}

/** By the function, so they live no longer than their instance of the module. */
const setters = new WeakMap<object, Setter[]>();

const files = new Set<string>();
const awaitedFiles = new Map<string, () => void>();
let foreign: LoadedModule | undefined;

/** Those of the file that asks come first. */
export function knownConstants(asking: FileFacts | undefined): ConstantAccess[] {
  const own = asking && constantsOfTestFiles.get(asking);
  return [...(own?.values() ?? []), ...constants.values()].flat(2) as ConstantAccess[];
}

export function settersOf(value: unknown): readonly Setter[] {
  return (isObject(value) && setters.get(value)) || [];
}

export function noteFileBegins(facts: FileFacts): void {
  constantsOfTestFiles.set(facts, sinceLastTestFile);
}

export function noteFileEnds(facts: FileFacts): void {
  if (facts.tests) sinceLastTestFile = new Map();
}

/** Code from another version runs as written, and is at fault only once a mock should reach it. */
export function assertOneVersion(): void {
  if (foreign) throw versionsDiffer(foreign);
}

/** Files announce their path from the project's root. */
function isFile(path: string, announced: string): boolean {
  return path.replace(/\\/g, '/').endsWith(`/${announced.replace(/^(?:\.\.\/)+/, '')}`);
}

export function loadedFiles(): Iterable<string> {
  return files;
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
  const { file } = module;
  loadedModules.underTest++;
  if (module.file !== undefined) {
    files.add(module.file);
    for (const [path, step] of awaitedFiles) if (isFile(path, module.file)) step();
  }
  if (module.importer) loadedModules.importers++;
  if (file !== undefined && module.exports !== undefined) noteExportTable(file, module.exports);
  for (const [value, set] of module.internals ?? []) {
    if (isObject(value)) setters.set(value, keeping([...settersOf(value)], { module: file && idOfFile(file), set }));
  }
  moduleHasLoaded();
  if (!module.constants) return;
  for (const byFile of [constants, sinceLastTestFile]) {
    const instances = byFile.get(file) ?? [];
    if (file === undefined) instances.push(module.constants);
    byFile.set(file, file === undefined ? instances : keeping(instances, module.constants));
  }
  if (constants.get(file)?.[1]) for (const swap of allSwaps()) if (swap.isConstant) swap.refresh();
}

/** The first is what test files that share their modules have. */
function keeping<Instance>(instances: Instance[], latest: Instance): Instance[] {
  if (instances.push(latest) > INSTANCES_KEPT) instances.splice(1, 1);
  return instances;
}
