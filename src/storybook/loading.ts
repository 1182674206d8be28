import { FOR_ALL_FILES } from '../../rewrite/bundle-contract';
import { loadedFiles } from '../mocks/exports/loaded-modules';
import { beginLoading } from '../spy/state';
import { OwnPage } from './own-page';
import type { ImportFn, Preview, Render } from './preview';
import type { Stage } from './stage';
import { watchFiles } from './stories-files';

const NEVER = new Promise<never>(() => undefined);

/**
 * A file's mocks are in force while its imports load, and so are those of the story on the screen. So files load one at
 * a time, and with nothing on the screen.
 */
export function loadFilesAlone(preview: Preview, stage: Stage): void {
  const page = new OwnPage(() => preview.currentRender?.id);
  const loaded = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  let interrupted: Render | undefined;

  async function load(importFn: ImportFn, path: string): Promise<unknown> {
    const { render } = stage;
    // The owner's docs page is made of the owner and of other files.
    if (render || !pathsOf(preview.currentRender).includes(path)) page.leaveIfOwned();
    if (page.isReloading) return NEVER;
    if (render && !pathsOf(render).includes(path)) {
      interrupted = render;
      await preview.teardownRender(render, { viewModeChanged: true });
    }
    shareWhatThePreviewLoaded();
    beginLoading();
    const exports = await importFn(path).catch((error: unknown) => (page.isReloading ? NEVER : Promise.reject(error)));
    loaded.add(path);
    return exports;
  }

  // Storybook's own tools load files that nobody has selected.
  function showAgain(): void {
    if (--waiting > 0) return;
    if (interrupted && interrupted === preview.currentRender) void preview.renderSelection();
    interrupted = undefined;
  }

  const inTurn =
    (importFn: ImportFn): ImportFn =>
    (path) => {
      if (loaded.has(path)) return importFn(path);
      waiting++;
      const exports = queue.then(() => load(importFn, path));
      queue = exports.then(showAgain, showAgain);
      return exports;
    };

  watchFiles(
    (facts) => page.storiesBegin(facts),
    () => waiting > 0,
  );
  preview.importFn = inTurn(preview.importFn);
  const onStoriesChanged = preview.onStoriesChanged.bind(preview);
  preview.onStoriesChanged = (change) => {
    if (!change.importFn) return onStoriesChanged(change);
    loaded.clear();
    return onStoriesChanged({ ...change, importFn: inTurn(change.importFn) });
  };
  preview.channel.removeAllListeners('preloadStories');
  preview.channel.on('storyHotUpdated', () => page.leaveIfOwned());
}

function shareWhatThePreviewLoaded(): void {
  const key = Symbol.for(FOR_ALL_FILES);
  if (!Reflect.has(globalThis, key)) Reflect.set(globalThis, key, new Set(loadedFiles()));
}

function pathsOf(render: Render | undefined): (string | undefined)[] {
  const { entry, story } = render ?? {};
  return [story?.parameters.fileName, entry?.importPath, ...(entry?.storiesImports ?? [])];
}
