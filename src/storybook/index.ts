// The addon puts this into Storybook's preview, where it plays the part of a test runner.

import { connectStatics } from '../statics';
import { DocsPages } from './docs-page';
import { loadFilesAlone } from './loading';
import { PHASE_CHANGED, whenPreviewExists, type Preview } from './preview';
import { Stage } from './stage';
import { noteStoriesFile, storiesFile } from './stories-files';

export { cleanUpUnderOwnMocks } from './vitest-addon';

/**
 * The addon ends each stories file with a call of this. By its name the compile step takes the file for a test file, and
 * by `Spy` it gives the file a scope, even if only a helper mocks.
 */
export function describe(importPath: string, { file }: { file: string; Spy: unknown }): void {
  noteStoriesFile(importPath, file);
}

/** A story runs from ahead of its loaders until it is unmounted. New args render it again, with the mocks that it has. */
function followStories(preview: Preview, stage: Stage): void {
  let mount: object | undefined;
  preview.channel.on(PHASE_CHANGED, ({ newPhase, storyId }: { newPhase: string; storyId: string }) => {
    const render = preview.currentRender;
    if (render?.type !== 'story' || render.id !== storyId) return;
    if (newPhase !== 'loading') return stage.hooksAreOver();
    const isNew = stage.render !== render || mount !== render.abortController;
    mount = render.abortController;
    if (isNew) stage.begin(render, storiesFile(render.story?.parameters.fileName)?.scope);
    stage.hooksStart();
  });
  const tearDown = preview.teardownRender.bind(preview);
  preview.teardownRender = async (render, how) => {
    try {
      await tearDown(render, how);
    } finally {
      if (render && stage.render === render) stage.leave();
    }
  };
}

connectStatics();
whenPreviewExists((preview) => {
  const stage = new Stage();
  loadFilesAlone(preview, stage);
  followStories(preview, stage);
  new DocsPages(preview, stage);
});
