import { peek } from '../values/kinds';
import type { RunnerKind } from './runner';

/** Storybook's preview has no hooks of its own. `src/storybook/` provides them, under this key. */
export const IS_STORYBOOK = 'isStorybookPreview';

export const storybook: RunnerKind = {
  recognise: (hooks) =>
    peek(hooks.holder, IS_STORYBOOK)
      ? { hooks, runKey: [hooks.holder], files: 'together', runsAfterEachInOrder: false }
      : undefined,
};

/** Whether this page shows stories, with the addon or without. */
export function isStorybookPreview(): boolean {
  return peek(globalThis, '__STORYBOOK_PREVIEW__') !== undefined;
}
