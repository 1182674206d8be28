import type { CompiledFile, FileFacts } from '../../rewrite/contract';
import { privateFileInForce } from '../mocks/modules/file-modules';
import { noteTestFile } from '../mocks/modules/shared-warnings';
import { currentScope } from '../scopes/frames';
import type { Scope } from '../scopes/scope';
import { globalState } from '../shared-state';
import { keepLoading } from '../spy/state';
import { helperOfStories } from './errors';
import { declaresMocks, hasMocks } from './stage';

interface StoriesFile {
  scope: Scope;
  mocksAtTopLevel: boolean;
}

const files = new Map<string | undefined, StoriesFile>();

/**
 * Called by the last statement of a stories file, with the path by which Storybook knows it and the one by which the
 * compile step does. A copy that is a part of another file has that file's scope, and is not the one that Storybook runs.
 */
export function noteStoriesFile(importPath: string, file: string): void {
  const scope = currentScope();
  if (scope.title !== file) return;
  const isPrivate = privateFileInForce() !== undefined;
  files.set(importPath, { scope, mocksAtTopLevel: isPrivate || hasMocks(scope) });
  scope.members.push({ startsWithScope: false, reset: keepLoading() });
  if (!isPrivate) noteTestFile(file, true);
}

export function storiesFile(importPath: string | undefined): StoriesFile | undefined {
  return files.get(importPath);
}

/** Reports each stories file as it begins. While `isLoadingStories`, a helper may declare no mock at its top level. */
export function watchFiles(storiesBegin: (facts: FileFacts) => void, isLoadingStories: () => boolean): void {
  const begin = globalState.beginFile as (facts: FileFacts) => CompiledFile;
  globalState.beginFile = (facts: FileFacts): CompiledFile => {
    if (facts.tests) storiesBegin(facts);
    const file = begin(facts);
    if (facts.tests || !isLoadingStories()) return file;
    const scope = currentScope();
    const end = (): void => {
      file.end();
      if (!scope.coversRun || !declaresMocks(scope)) return;
      scope.release();
      throw helperOfStories(facts.file);
    };
    return { ...file, end };
  };
}
