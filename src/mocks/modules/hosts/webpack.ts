import { MISSING_MODULE } from '../../../../rewrite/native-contract';
import type { ModuleRequest, WebpackHandles } from '../../../../rewrite/module-contract';
import { asNamespace, isAsyncModule } from '../../exports/namespaces';
import { builtInModule } from './export-names';
import type { FoundModule, HostFinder, ModuleHost } from './module-host';
import { formsOf, isImportCall } from './webpack/externals';
import { exportNamesIn, requestedBy, textOf } from './webpack/factory-text';
import { pathOf, type Factories } from './webpack/graph';
import { KEPT_REAL, WebpackLoader, type Table, type WebpackModule, type WebpackRequire } from './webpack/loader';
import { linkMissingModule } from './webpack/missing-modules';
import { assertIsNotOptimized, externalNeedsWait, findLinkedPast, notInChunk } from './webpack/refusals';

/** By the table of factories: a process may run several bundles. */
const loaders = new WeakMap<Factories, WebpackLoader>();

/** Webpack and Rspack, with or without our plugin. Their modules are factories, which a file can run again. */
export const findWebpackHost: HostFinder = ({ webpack }) => (webpack ? hostOf(webpack) : undefined);

function hostOf(handles: WebpackHandles): ModuleHost {
  const factories = handles.factories as Factories;
  const require = handles.require as WebpackRequire;
  const loader = loaders.get(factories) ?? new WebpackLoader(require, factories, handles.filtered === true);
  loaders.set(factories, loader);
  const ownId = String(handles.id);
  let table = loader.tableOf(require);
  /** How webpack makes a namespace, for this file, of each module that is no ES module. */
  const modes = new Map<string, number>();

  return {
    isolatesFiles: false,
    makePrivate() {
      assertIsNotOptimized(handles);
      table = loader.createTable(ownId, handles.module as WebpackModule);
      handles.setRequire(loader.requireFor(ownId, table));
    },
    owner: () => (table === loader.shared ? undefined : table),
    importers: () => loader.startedImportersOf(ownId).map(pathOf),
    find(request) {
      const { specifier, load } = request;
      assertIsNotOptimized(handles);
      const link = requestedBy(load, specifier, ownId);
      const [id] = formsOf(factories, link.id ?? linkMissingModule(loader.graph, specifier, ownId));
      const { mode } = link;
      if (mode !== undefined) modes.set(id, mode);
      if (!factories[id]) throw notInChunk(specifier, ownId);
      return moduleAt(id, request, ownId, loader, table);
    },
    load(given, awaits) {
      const id = given as string;
      if (!awaits && loader.loadsLate(id, table)) return externalAtOnce(id, ownId);
      return loader.import(id, table, modes.get(id), ownId);
    },
    adopt: (id, awaits) => moduleAt(id as string, { specifier: pathOf(id as string), awaits }, ownId, loader, table),
    resetModules: () => table.reset(),
    release: () => void table.reset(),
  };
}

/** An external that the bundle loads with `import()`, for a file that cannot wait. */
function externalAtOnce(id: string, importer: string): unknown {
  const builtIn = builtInModule(pathOf(id));
  if (!builtIn) throw externalNeedsWait(pathOf(id), importer);
  return asNamespace(builtIn, true);
}

function moduleAt(
  id: string,
  request: Omit<ModuleRequest, 'load'>,
  asker: string,
  loader: WebpackLoader,
  table: Table,
): FoundModule {
  const { specifier, awaits } = request;
  const text = textOf(loader.graph.factories[id]);
  return {
    id,
    exists: !id.includes(MISSING_MODULE),
    exportNames: () => [...exportNamesIn(text), ...Object.keys(builtInModule(id) ?? {})],
    loadedBy: () => loader.loaderOf(id, table, asker),
    loadReal() {
      const isLate = isImportCall(loader.graph.factories, id);
      if (isLate && !awaits) return externalAtOnce(id, asker);
      const exports = loader.loadReal(id, table, asker);
      return awaits && !isLate && !isAsyncModule(exports) ? asNamespace(exports) : exports;
    },
    replace(substitute) {
      for (const [importer, refusal] of findLinkedPast(loader.graph, id, specifier))
        table.refusals.set(importer, refusal);
      loader.setRule(table, id, substitute);
    },
    replaceForRun(substitute) {
      for (const [, refusal] of findLinkedPast(loader.graph, id, specifier)) throw refusal();
      loader.setRule(loader.shared, id, substitute);
    },
    keepReal: () => loader.setRule(table, id, KEPT_REAL),
  };
}
