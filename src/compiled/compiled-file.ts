import { CONTRACT, type CompiledFile, type FileFacts } from '../../rewrite/contract';
import { useReact } from '../mocks/core/react';
import { behindView } from '../mocks/core/views';
import { failedToLoad, needsAwait, versionsDiffer } from '../mocks/exports/errors';
import { loadedModules } from '../mocks/exports/loaded-modules';
import { MockedModule } from '../mocks/exports/mocked-module';
import { asNamespace, isAsyncModule } from '../mocks/exports/namespaces';
import { checkReachLater } from '../mocks/exports/reach';
import { followResets } from '../mocks/exports/swap-table';
import { markedNamespaces } from '../mocks/object-mocks';
import { currentScope } from '../scopes/frames';
import { titleOf } from '../scopes/globals';
import { LoadingFile } from '../scopes/loading-file';
import { mark } from '../scopes/marks';
import { isObject } from '../values/kinds';

/** The runtime's side of what the compile step emits into a file that uses `Spy`. */
export function beginFile(facts: FileFacts): CompiledFile {
  if (facts.contract !== CONTRACT) throw versionsDiffer(facts);
  if (facts.react) useReact(facts.react);
  const file = new LoadingFile(facts);
  const checkReach = checkReachLater(facts);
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
    aroundEachHook: (body) => mark('aroundEachHook', body),
    aroundAllHook: (body) => mark('aroundAllHook', body),
    end() {
      file.end();
      checkReach();
    },
  };
}
