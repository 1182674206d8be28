import type { BundledModule, Link, ModuleRecord } from '../../../../rewrite/bundle-contract';
import { whenFileLoads } from '../../exports/loaded-modules';
import type { FoundModule, HostFinder, ModuleHost } from './module-host';

/** What any file has found, for a test file whose own imports do not lead there. */
const found = new Map<unknown, Link>();
/** The modules that a file has asked for in spite of any replacement. */
const wantedReal = new Set<string>();

/** esbuild, Rolldown and Rollup. Their plugins make each compiled module a factory, and put a table in the bundle. */
export const findBundleHost: HostFinder = ({ bundled }) => (bundled ? hostOf(bundled as BundledModule) : undefined);

function hostOf(file: BundledModule): ModuleHost {
  return {
    isolatesFiles: false,
    makePrivate: () => file.makePrivate(),
    owner: () => (file.table.isPrivate ? file.table : undefined),
    importers: () => importersOf(file),
    find({ specifier, awaits = false }) {
      const link = file.linkFor(specifier);
      if (!link) throw new Error(`spyswap: the bundle has no link for '${specifier}'. Please report this.`);
      found.set(link[2].id, link);
      return moduleAt(link, file, awaits);
    },
    load: (id, awaits) => file.load(linkTo(id, file), awaits),
    adopt: (id, awaits) => moduleAt(linkTo(id, file), file, awaits),
    resetModules: () => file.table.reset(),
    // Only the file's own functions refer to its table, so the copies go when the runner lets go of those.
    release() {},
  };
}

/** A set-up file may be in another bundle, which has records of its own. */
function linkTo(id: unknown, file: BundledModule): Link {
  const [specifier, kind, record] = found.get(id) as Link;
  return [specifier, kind, (record.factory && file.reach(record.id)) || record];
}

function moduleAt(link: Link, file: BundledModule, awaits: boolean): FoundModule {
  const [specifier, , record] = link;
  const { id } = record;
  const assertReplaceable = (): void => {
    if (record.factory || !record.eager) return;
    throw new Error(`spyswap: cannot keep '${specifier}' from being evaluated: ${record.eager}.`);
  };
  return {
    id,
    exists: exists(record),
    exportNames: () => exportNamesOf(record),
    loadedBy: () => file.table.loaderOf(id),
    // A test file that is a build of its own has no table unless it asks for one, so no replacement reaches it.
    onRealRun: (report) => whenFileLoads(`/${id}`, () => void (wantedReal.has(id) || report())),
    loadReal: () => (wantedReal.add(id), file.load(link, awaits, 'real')),
    replace: (substitute) => (assertReplaceable(), file.table.replace(id, substitute)),
    replaceForRun: (substitute) => (assertReplaceable(), file.table.replaceForRun(id, substitute)),
    keepReal: () => (wantedReal.add(id), file.table.replace(id, undefined)),
  };
}

function importersOf({ id, table }: BundledModule): string[] {
  const chain = new Set([id]);
  for (const module of chain) chain.add(table.loaderOf(module) ?? id);
  return [...chain].slice(1);
}

function exportNamesOf(root: ModuleRecord): string[] {
  const names = new Set<string>();
  const records = new Set([root]);
  for (const record of records) {
    if (!record.factory) continue;
    const own = [...(record.names ?? []), ...(record.reexports ?? []).map(([name]) => name)];
    for (const name of own) if (record === root || name !== 'default') names.add(name);
    for (const star of record.stars ?? []) records.add((record.links()[star] as Link)[2]);
  }
  return [...names];
}

function exists(record: ModuleRecord): boolean {
  return Boolean(record.factory ?? record.load ?? record.import ?? record.require);
}
