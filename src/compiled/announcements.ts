import { CONTRACT, type LoadedModule } from '../../rewrite/contract';
import { noteForeignModule, noteModuleUnderTest } from '../mocks/exports/loaded-modules';
import { noteModule, noteTestFile } from '../mocks/modules/shared-warnings';
import { joinRun } from '../scopes/globals';
import { isSetUpFile, unmarkedFileMayBeOver } from '../scopes/loading-file';
import { globalState } from '../shared-state';

/** Takes over the list to which compiled files add themselves, with those that have loaded ahead of the runtime. */
export function watchLoadedModules(): void {
  const earlier = (globalState.modules ?? []) as LoadedModule[];
  globalState.modules = { push: takeNote };
  for (const module of earlier) takeNote(module);
}

function takeNote(module: LoadedModule): void {
  if (module.contract !== CONTRACT) return noteForeignModule(module);
  if (!module.tests) {
    noteModule(module);
    return noteModuleUnderTest(module);
  }
  // It may mock through a function of another file, which an earlier run has loaded.
  joinRun();
  unmarkedFileMayBeOver();
  if (!module.privateModules && !isSetUpFile(module.file)) noteTestFile(module.file, true);
}
