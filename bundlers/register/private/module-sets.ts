import { isAbsolute } from 'node:path';
import { SHARED_SET } from '../../../rewrite/native-contract';
import { missingId } from '../../compile/missing-id';
import type { StubPlan } from './stubs';

interface ModuleSet {
  /** The id of the test file, which is its own copy. */
  root?: string;
  /** `null` keeps the real module. */
  stubs: Map<string, StubPlan | null>;
  /** For each reset so far: what first imported each module. */
  importers: Map<string, string>[];
  generation: number;
}

const COPY = /[?&]spyswap=(\d+)(?:\.\d+)?(?=#|$)/;

/** Which modules each test file has loaded and replaced. It lives where the resolve hook does. */
export class ModuleSets {
  private readonly sets: ModuleSet[] = [newSet()];

  open(root: string): number {
    return this.sets.push({ ...newSet(), root }) - 1;
  }

  replace(set: number, id: string, plan: StubPlan | null): void {
    this.at(set).stubs.set(id, plan);
  }

  stubFor(set: number, id: string): StubPlan | undefined {
    for (const { stubs } of [this.at(set), this.at(SHARED_SET)]) {
      // Node resolves no path that lacks its extension, but a test that names one does not mean another module.
      const key = stubs.has(id) || stubs.size === 0 || !isAbsolute(id) ? id : missingId(id, id);
      if (stubs.has(key)) return stubs.get(key) ?? undefined;
    }
    return undefined;
  }

  replacedIds(set: number): string[] {
    return [...this.at(SHARED_SET).stubs.keys(), ...this.at(set).stubs.keys()];
  }

  noteImport(set: number, id: string, importer: string): void {
    const importers = this.importersIn(set);
    if (!importers.has(id)) importers.set(id, importer);
  }

  importerOf(set: number, id: string): string | undefined {
    return this.importersIn(set).get(id);
  }

  /** Moves on to new copies, or back to those of `generation`. Returns the generation that it leaves. */
  reset(set: number, generation?: number): number {
    const entry = this.at(set);
    const left = entry.generation;
    entry.generation = generation ?? entry.importers.push(new Map()) - 1;
    return left;
  }

  isRoot(set: number, id: string): boolean {
    return this.at(set).root === id;
  }

  /** Whether the set loads modules as all files do. The shared set stops doing so when it is reset. */
  isShared(set: number): boolean {
    return set === SHARED_SET && !this.wasReset(set);
  }

  wasReset(set: number): boolean {
    return this.at(set).generation > 0;
  }

  /** The address of the set's copy: the engines tell modules apart by their query. */
  copyOf(set: number, address: string): string {
    const { generation } = this.at(set);
    const query = `${address.includes('?') ? '&' : '?'}spyswap=${set}${generation ? `.${generation}` : ''}`;
    const fragment = address.startsWith('file:') ? address.indexOf('#') : -1;
    return fragment === -1 ? address + query : address.slice(0, fragment) + query + address.slice(fragment);
  }

  private importersIn(set: number): Map<string, string> {
    const { importers, generation } = this.at(set);
    return importers[generation] as Map<string, string>;
  }

  // A copy's address may have come from another thread or process, as that of a worker's script does.
  private at(set: number): ModuleSet {
    return (this.sets[set] ??= newSet());
  }
}

function newSet(): ModuleSet {
  return { stubs: new Map(), importers: [new Map()], generation: 0 };
}

/** The set in the address of a copy. */
export function setInAddress(address: string): number | undefined {
  const [, set] = COPY.exec(address) ?? [];
  return set === undefined ? undefined : Number(set);
}

export function withoutSet(address: string): string {
  return address.replace(COPY, '');
}
