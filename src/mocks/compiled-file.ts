import { CONTRACT, type CompiledFile, type FileFacts } from '../../rewrite/contract';
import { currentScope } from '../lifecycle/frames';
import { titleOf } from '../lifecycle/globals';
import { LoadingFile } from '../lifecycle/loading-file';
import { mark } from '../lifecycle/marks';
import { isObject } from '../values/kinds';
import { failedToLoad, needsAwait, nothingUnderTestIsCompiled, versionsDiffer } from './errors';
import { loadedModules } from './loaded-modules';
import { MockedModule } from './mocked-module';
import { asNamespace, isAsyncModule } from './namespaces';
import { useReact } from './react';
import { followResets } from './swap-table';
import { behindView } from './views';

/** The namespaces that a compiled file has passed to `Spy.on` or `Spy.mock`, each with that file. */
export const markedNamespaces = new WeakMap<object, FileFacts>();

/** Whether each file that is still loading has declared a mock of a module. */
const loading = new WeakMap<FileFacts, boolean>();

/** The runtime's side of what the compile step emits into a file that uses `Spy`. */
export function beginFile(facts: FileFacts): CompiledFile {
  if (facts.contract !== CONTRACT) throw versionsDiffer(facts);
  if (facts.react) useReact(facts.react);
  const file = new LoadingFile(facts);
  loading.set(facts, false);
  let title: string | undefined;
  let importersAtPause: number | undefined;

  const required = (exports: unknown): unknown => {
    if (isAsyncModule(exports)) throw needsAwait(facts.file);
    return exports;
  };

  return {
    imported(specifier, namespace, reload) {
      const ownImporters = loadedModules.importers - (importersAtPause ?? loadedModules.importers);
      importersAtPause = undefined;
      const module = new MockedModule(namespace, { specifier, file: facts, reload, ownImporters });
      if (reload) followResets(module, file.scope);
      return module;
    },
    required(specifier, load) {
      const before = loadedModules.importers;
      let exports: unknown;
      try {
        exports = load();
      } catch (cause) {
        throw failedToLoad(specifier, facts.file, cause);
      }
      const ownImporters = loadedModules.importers - before;
      return new MockedModule(required(exports), { specifier, file: facts, load, ownImporters });
    },
    interop: (exports, asNode) => asNamespace(required(exports), asNode),
    pause(module, mockedSpecifier) {
      file.pause();
      importersAtPause = mockedSpecifier === undefined ? undefined : loadedModules.importers;
      return module.catch((cause: unknown) => {
        file.abandon();
        throw mockedSpecifier === undefined ? cause : failedToLoad(mockedSpecifier, facts.file, cause);
      });
    },
    resume(namespace) {
      file.resume();
      return namespace;
    },
    namespace(namespace) {
      if (isObject(namespace)) markedNamespaces.set(behindView(namespace), facts);
      return namespace;
    },
    title(given) {
      title = titleOf(given);
      return given;
    },
    suite: (body, written) => mark('suite', body, written ?? title),
    test: (body) => mark('test', body),
    concurrentTest: (body) => mark('concurrentTest', body),
    hook: (body) => mark('hook', body),
    afterEachHook(body) {
      file.hasAfterEach ||= currentScope() === file.scope;
      return mark('afterEachHook', body);
    },
    end() {
      const hasMocks = loading.get(facts);
      loading.delete(facts);
      file.end();
      if (hasMocks) assertMocksCanReach(facts);
    },
  };
}

/** A file that is still loading has yet to import the code under test, so it is checked at its end. */
export function assertMocksCanReach(facts: FileFacts): void {
  if (loading.has(facts)) loading.set(facts, true);
  else if (facts.importsSource && loadedModules.underTest === 0) throw nothingUnderTestIsCompiled(facts.file);
}
