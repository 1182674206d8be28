import { MISSING_MODULE } from '../../../../rewrite/native-contract';
import { callOn, globals, path } from '../../../runners/probing';
import { isObject, peek, type Bag } from '../../../values/kinds';
import { builtInModule, declaredNamesOf, exportNamesOf } from './export-names';
import { pathOf } from './file-url';
import type { FoundModule, HostFinder, Substitute } from './module-host';
import { evaluatedModulesOf, type EvaluatedModules } from './vitest-modules';

/** The object behind `vi.doMock`, which here has to be told the importer. */
interface Mocker {
  queueMock(specifier: string, importer: string, factory: () => unknown): void;
  queueUnmock(specifier: string, importer: string): void;
  resolveMocks(): Promise<void>;
  importActual(specifier: string, importer: string): Promise<unknown>;
}

/** Vitest runs one file at a time. */
let current: { bringBack: (() => void) | undefined; undo: (() => void)[]; withPackages: boolean } | undefined;
/** By the module's id: the step that queues its replacement again. Vitest keeps a factory's result over a reset. */
const inForce = new Map<string, () => void>();

/** Vitest in Node. Without its own isolation, the evaluated modules are put away for a file, and their code is kept. */
export const findVitestHost: HostFinder = ({ meta }) => {
  const mocker = globals.__vitest_mocker__ as Mocker | undefined;
  const worker = globals.__vitest_worker__ as Bag | undefined;
  const importer = pathOf(meta)?.replace(/\\/g, '/');
  if (!mocker || !worker || !importer || globals.__vitest_browser__) return undefined;
  const modules = evaluatedModulesOf(worker);
  // A `vm` pool makes a context for each file, unless it has one worker and is told not to isolate.
  const isVmPool = /^vm/.test(String(path(worker, 'ctx', 'pool')));
  const isolatesFiles = path(worker, 'config', 'isolate') !== false && !isVmPool;
  return {
    isolatesFiles,
    makePrivate(allFilesAre, withPackages = false) {
      // The modules that its own set-up has just loaded are the file's, as they are under Vitest's isolation.
      const isFresh =
        isolatesFiles || ((allFilesAre || isVmPool) && !modules.hasOtherTestFile(String(worker.filepath)));
      const bringBack = isFresh ? undefined : modules.putAway();
      current = { bringBack: allFilesAre ? undefined : bringBack, undo: [], withPackages: allFilesAre && withPackages };
    },
    owner: () => current,
    importers: () => (modules.isLoading(String(worker.filepath)) ? [String(worker.filepath)] : []),
    find: async ({ specifier }) =>
      findModule(mocker, modules, specifier, importer, await resolve(mocker, specifier, importer)),
    load: (id) =>
      callOn(peek(mocker, 'moduleRunner'), 'import', id) ?? callOn(peek(mocker, 'executor'), 'executeId', id),
    resetModules() {
      for (const queue of inForce.values()) queue();
      return modules.putAway();
    },
    release() {
      const { bringBack, undo = [], withPackages } = current ?? {};
      current = undefined;
      inForce.clear();
      if (isolatesFiles) return;
      for (const step of undo) step();
      modules.putAway(withPackages);
      bringBack?.();
    },
  };
};

async function resolve(mocker: Mocker, specifier: string, importer: string): Promise<string> {
  const method = 'resolveId' in mocker ? 'resolveId' : 'resolvePath';
  return String(peek(await callOn(mocker, method, specifier, importer), 'id') ?? specifier);
}

function findModule(
  mocker: Mocker,
  modules: EvaluatedModules,
  specifier: string,
  importer: string,
  id: string,
): FoundModule {
  const file = id.replace(/\?.*/, '');
  const isVirtual = /^(?:\0|virtual:)/.test(id) && !id.includes(MISSING_MODULE);
  const exists =
    isVirtual || isObject(builtInModule(id)) || callOn(builtInModule('node:fs'), 'existsSync', file) !== false;
  const replace = (substitute: Substitute): Promise<void> => {
    const factory = async (): Promise<object> => {
      await substitute.ready();
      // Vitest throws for a name that its factory has left out.
      return new Proxy(substitute.namespace(), { has: () => true });
    };
    const queue = (): void => mocker.queueMock(specifier, importer, factory);
    inForce.set(id, queue);
    queue();
    return mocker.resolveMocks();
  };
  return {
    id,
    exists,
    exportNames: () => exportNamesOf(file),
    // Vitest 3.
    namesInCycles: 'resolvePath' in mocker ? () => declaredNamesOf(file) : undefined,
    loadedBy: () => modules.importerOf(id),
    loadReal: () => mocker.importActual(specifier, importer),
    replace(substitute) {
      // Vitest keeps its mocks by the test file, but a package that it has inlined would hold on to this one.
      current?.undo.push(() => modules.forgetImportersOf(id));
      return replace(substitute);
    },
    replaceForRun: replace,
    keepReal() {
      inForce.delete(id);
      mocker.queueUnmock(specifier, importer);
      return mocker.resolveMocks();
    },
  };
}
