import type { FileFacts } from '../../../rewrite/contract';
import { nothingUnderTestIsCompiled } from './errors';
import { assertOneVersion, loadedModules, noteFileBegins, noteFileEnds } from './loaded-modules';
import type { MockedModule } from './mocked-module';

/** Whether each file that is still loading has declared a mock of a module. */
const loading = new WeakMap<FileFacts, boolean>();

/** Throws if no compiled code could see a mock of the module. */
export function checkReach({ origin }: MockedModule): void {
  assertOneVersion();
  if (origin.file) assertMocksCanReach(origin.file);
}

/** A file that is still loading has yet to import the code under test. Returns the check for its end. */
export function checkReachLater(facts: FileFacts): () => void {
  loading.set(facts, false);
  noteFileBegins(facts);
  return () => {
    noteFileEnds(facts);
    const hasMocks = loading.get(facts);
    loading.delete(facts);
    if (hasMocks) assertMocksCanReach(facts);
  };
}

function assertMocksCanReach(facts: FileFacts): void {
  if (loading.has(facts)) loading.set(facts, true);
  else if (facts.importsSource && loadedModules.underTest === 0) throw nothingUnderTestIsCompiled(facts.file);
}
