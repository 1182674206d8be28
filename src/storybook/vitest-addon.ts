import { activeMocks } from '../mocks/core/active-mocks';

interface TestContext {
  task: { result?: { state: string } };
  onTestFinished(step: () => Promise<void>): void;
}

type ComposeStory = (story: object, meta: object, project: object, defaults: object) => { load(): Promise<void> };

/**
 * The Vitest addon unmounts a story, and runs its clean-ups, only as the next one starts. They would miss their own
 * mocks, and count as calls of the next story. To load an empty story makes Storybook run them.
 */
export function cleanUpUnderOwnMocks(
  beforeEach: (hook: (context: TestContext) => void) => void,
  composeStory: ComposeStory,
): void {
  beforeEach(({ task, onTestFinished }) =>
    onTestFinished(async () => {
      // Vitest has yet to take the screenshot of a failure.
      if (activeMocks.size === 0 || task.result?.state === 'fail') return;
      await composeStory({ render: () => null }, {}, {}, {}).load();
    }),
  );
}
