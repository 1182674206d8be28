import { CONTRACT, type CompiledFile, type FileFacts } from '../../rewrite/contract';
import { useReact } from '../mocks/core/react';
import { behindView } from '../mocks/core/views';
import { versionsDiffer } from '../mocks/exports/errors';
import { noteWholeModule } from '../mocks/exports/module-members';
import { checkReachLater } from '../mocks/exports/reach';
import { FileModules } from '../mocks/modules/file-modules';
import { LaterMocks } from '../mocks/modules/later-mocks';
import { Replacement } from '../mocks/modules/replace-module';
import { followSetUp, locate } from '../mocks/modules/set-up-mocks';
import { noteTestFile } from '../mocks/modules/shared-warnings';
import { markedNamespaces } from '../mocks/object-mocks';
import { createRunnerObject } from '../mocks/runner-mocks/runner-object';
import { currentScope } from '../scopes/frames';
import { titleOf } from '../scopes/globals';
import { LoadingFile } from '../scopes/loading-file';
import { mark } from '../scopes/marks';
import { currentRun } from '../scopes/run';
import { isObject } from '../values/kinds';
import { loadingMethods } from './loading';

/** The runtime's side of what the compile step emits into a file that uses `Spy`. */
export function beginFile(facts: FileFacts): CompiledFile {
  if (facts.contract !== CONTRACT) throw versionsDiffer(facts);
  if (facts.react) useReact(facts.react);
  const modules = new FileModules(facts);
  const file = new LoadingFile(facts, modules.owner?.scope);
  const isPrivate = facts.privateModules !== undefined && !modules.owner;
  if (isPrivate) modules.claim(file.scope);
  else if (facts.tests && !modules.owner) noteTestFile(facts.file, false);
  if (isPrivate && facts.runnerMocks) file.scope.confinesHooks = currentRun()?.runner.files === 'together';
  const later = new LaterMocks(file.scope, facts.laterNames ?? []);
  const checkReach = checkReachLater(facts);
  let title: string | undefined;

  return {
    ...loadingMethods(facts, file, modules),
    locate: (module, request) => locate(module, modules, request),
    replacing: (request, line) => new Replacement(modules, file.scope, request, line),
    runnerMocks: (given) => createRunnerObject(modules, given),
    followSetUp(awaits) {
      const done = isPrivate && modules.owner ? followSetUp(modules.owner, awaits) : undefined;
      return awaits ? Promise.resolve(done) : undefined;
    },
    expectMock: (module, names, areComponents) => later.expect(module, names, areComponents),
    namespace(namespace, specifier) {
      if (isObject(namespace))
        markedNamespaces.set(behindView(namespace), { specifier: specifier || undefined, file: facts });
      return namespace;
    },
    wholeModule(exports, specifier) {
      noteWholeModule(exports, specifier || undefined, facts);
      return exports;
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
