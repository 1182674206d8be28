import { peek, type Bag } from '../../../values/kinds';
import { builtInModule } from './export-names';

/** An entry of Vite's module runner, or of vite-node in Vitest 3. */
interface Entry {
  promise?: unknown;
  exports?: unknown;
  evaluated?: boolean;
  meta?: Bag;
  importers?: Set<string>;
}

const RUNNER = /\/vitest\/dist\/|@vitest\/|\/spyswap\/dist\/|^node:/;
const PACKAGE_FOLDER = /\/node_modules\/(?!.*\/node_modules\/)(?:@[^/]+\/)?[^/]+\//;
const PACKAGE = /\/node_modules\/|\/vitest\/dist\/|@vitest\/|^node:/;

/** The modules that a worker of Vitest has evaluated. */
export class EvaluatedModules {
  constructor(private readonly entries: Map<string, Entry>) {}

  isLoading(id: string): boolean {
    const entry = this.entries.get(id);
    return entry?.promise !== undefined && !entry.evaluated;
  }

  /** Whether a test file other than this one has left its modules behind. */
  hasOtherTestFile(own: string): boolean {
    for (const [id, { promise }] of this.entries) {
      if (promise && id !== own && /[._-](?:spec|test)\.\w+$/.test(id)) return true;
    }
    return false;
  }

  /** For a project's module that has run. A package may have run for another file. */
  importerOf(id: string): string | undefined {
    const entry = this.entries.get(id);
    if (!entry?.promise || !isOwn(id, entry)) return undefined;
    return [...(entry.importers ?? [])][0] ?? 'a set-up file';
  }

  /** Has each of the project's modules evaluated again when it is next imported. Returns the step that undoes that. */
  putAway(withPackages = false): () => void {
    const saved: [Entry, Entry][] = [];
    const packages = new Set<string | undefined>();
    for (const [id, entry] of this.entries) {
      const isCopied = withPackages ? !RUNNER.test(id) && !isExternal(entry) : isOwn(id, entry);
      if (!isCopied || this.isLoading(id) || (!entry.promise && !entry.exports && !isMocked(entry))) continue;
      const { promise, exports, evaluated, meta, importers } = entry;
      saved.push([entry, { promise, exports, evaluated, meta, importers }]);
      if (!id.startsWith('mock:') && !isMocked(entry)) packages.add(PACKAGE_FOLDER.exec(id)?.[0]);
      forget(entry);
    }
    if (withPackages) forgetRequired(packages);
    return () => {
      for (const [entry, state] of saved) Object.assign(entry, state);
    };
  }

  forgetImportersOf(id: string): void {
    for (const [other, entry] of this.entries) {
      const imports = peek(entry, 'imports') as Set<string> | undefined;
      if (other === id ? isMocked(entry) : imports?.has(id) && !isExternal(entry)) forget(entry);
    }
  }
}

export function evaluatedModulesOf(worker: Bag): EvaluatedModules {
  return new EvaluatedModules(
    (peek(worker.evaluatedModules, 'idToModuleMap') ?? worker.moduleCache) as Map<string, Entry>,
  );
}

function forget(entry: Entry): void {
  Object.assign(entry, { promise: undefined, exports: undefined, evaluated: false, importers: new Set() });
  // That of a mocked module has no code, and would be taken for the real module's.
  if (isMocked(entry)) entry.meta = undefined;
}

/** An inlined package that is CommonJS loads the rest of its files with Node's `require()`. */
function forgetRequired(packages: ReadonlySet<string | undefined>): void {
  const cache = (peek(builtInModule('node:module'), '_cache') ?? {}) as Bag;
  for (const file of Object.keys(cache)) {
    const folder = PACKAGE_FOLDER.exec(file.replace(/\\/g, '/'))?.[0];
    if (folder && packages.has(folder) && !file.endsWith('.node')) delete cache[file];
  }
}

function isOwn(id: string, entry: Entry): boolean {
  return !PACKAGE.test(id) && !isExternal(entry);
}

function isExternal({ meta }: Entry): boolean {
  return meta !== undefined && 'externalize' in meta;
}

function isMocked({ meta }: Entry): boolean {
  return meta !== undefined && 'mockedModule' in meta;
}
