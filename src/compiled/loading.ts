import type { CompiledFile, FileFacts } from '../../rewrite/contract';
import { failedToLoad, needsAwait } from '../mocks/exports/errors';
import { loadedModules } from '../mocks/exports/loaded-modules';
import { BrokenModule, MockedModule } from '../mocks/exports/mocked-module';
import { asNamespace, isAsyncModule } from '../mocks/exports/namespaces';
import { followResets } from '../mocks/exports/swap-table';
import type { FileModules } from '../mocks/modules/file-modules';
import type { FoundModule } from '../mocks/modules/hosts/module-host';
import type { LoadingFile } from '../scopes/loading-file';

type Loading = Pick<CompiledFile, 'imported' | 'importedBy' | 'required' | 'interop' | 'load' | 'pause' | 'resume'>;

/** The methods with which a compiled file loads its mocked modules and its deferred imports. */
export function loadingMethods(facts: FileFacts, file: LoadingFile, modules: FileModules): Loading {
  let importersAtPause: number | undefined;

  const synchronous = (exports: unknown): unknown => {
    if (isAsyncModule(exports)) throw needsAwait(facts.file);
    return exports;
  };

  const loadMocked = (specifier: string, load: () => unknown, again?: () => unknown): unknown => {
    const before = loadedModules.importers;
    let exports: unknown;
    try {
      exports = load();
    } catch (cause) {
      return new BrokenModule(failedToLoad(specifier, facts.file, cause));
    }
    const ownImporters = loadedModules.importers - before;
    return new MockedModule(synchronous(exports), { specifier, file: facts, load: again, ownImporters });
  };

  return {
    imported(specifier, namespace, reload) {
      const ownImporters = loadedModules.importers - (importersAtPause ?? loadedModules.importers);
      importersAtPause = undefined;
      if (namespace instanceof BrokenModule) return namespace;
      const module = new MockedModule(namespace, { specifier, file: facts, reload, ownImporters });
      if (reload) followResets(module, file.scope);
      return module;
    },
    importedBy: (specifier, load) => loadMocked(specifier, load),
    required: (specifier, load) => loadMocked(specifier, load, load),
    interop: (exports, asNode) => asNamespace(synchronous(exports), asNode),
    load(request) {
      const { id } = modules.host.find(request) as FoundModule;
      return asNamespace(synchronous(modules.host.load(id, false)));
    },
    pause(module, mockedSpecifier) {
      file.pause();
      importersAtPause = mockedSpecifier === undefined ? undefined : loadedModules.importers;
      return module.catch((cause: unknown) => {
        if (mockedSpecifier !== undefined) return new BrokenModule(failedToLoad(mockedSpecifier, facts.file, cause));
        file.abandon();
        throw cause;
      });
    },
    resume(namespace) {
      file.resume();
      return namespace;
    },
  };
}
