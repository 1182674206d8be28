import { PHASE_CHANGED } from './preview';
import type { Element, Preview, Render, RenderCallbacks, Story, TearDown } from './preview';
import type { Stage } from './stage';
import { storiesFile } from './stories-files';
import { showInFrame, type FrameOptions } from './story-frame';

/** A story that a docs page has asked for. */
interface Shown {
  story: Story;
  element: Element;
  options: FrameOptions;
  /** Set while it is rendered in the page itself. */
  inline?: { render: Render | undefined; tearDown: TearDown };
  removeFrame?(): void;
}

const { setTimeout: later } = globalThis;

/**
 * The stories of a docs page run at once in one realm, where nothing tells whose code is running. They stay there while
 * they have the same mocks. Once those may differ, each story moves to a frame.
 */
export class DocsPages {
  private shown = new Set<Shown>();
  private usesFrames = false;
  private readonly renderInline: Preview['renderStoryToElement'];

  constructor(
    private readonly preview: Preview,
    private readonly stage: Stage,
  ) {
    this.renderInline = preview.renderStoryToElement.bind(preview);
    preview.renderStoryToElement = (...args) => this.show(...args);
    preview.channel.on(PHASE_CHANGED, () => this.moveIfAStoryMocks());
  }

  private moveIfAStoryMocks(): void {
    if (this.stage.render?.type === 'docs' && this.stage.hasOwnMocks) void this.moveToFrames();
  }

  private show(story: Story, element: Element, callbacks: RenderCallbacks, options: FrameOptions): TearDown {
    const { preview, stage } = this;
    const file = story.parameters.fileName;
    if (preview.currentRender && stage.render !== preview.currentRender) {
      this.shown = new Set();
      this.usesFrames = false;
      stage.begin(preview.currentRender, storiesFile(file)?.scope);
    }
    const all = this.shown;
    const files = new Set([file, ...[...all].map((other) => other.story.parameters.fileName)]);
    if (files.size > 1 && [...files].some((each) => storiesFile(each)?.mocksAtTopLevel)) void this.moveToFrames();

    const shown: Shown = { story, element, options };
    all.add(shown);
    if (this.usesFrames) this.frame(shown);
    else this.inline(shown, callbacks);
    return async () => {
      all.delete(shown);
      shown.removeFrame?.();
      await shown.inline?.tearDown();
    };
  }

  private inline(shown: Shown, callbacks: RenderCallbacks): void {
    // What goes wrong under the mocks of another story is not for the reader.
    const unlessMoved = (show: (error: unknown) => void) => (error: unknown) => {
      this.moveIfAStoryMocks();
      if (!this.usesFrames) show(error);
    };
    const guarded = {
      ...callbacks,
      showError: unlessMoved(callbacks.showError),
      showException: unlessMoved(callbacks.showException),
    };
    const tearDown = this.renderInline(shown.story, shown.element, guarded, shown.options);
    const { storyRenders } = this.preview;
    shown.inline = { render: storyRenders[storyRenders.length - 1], tearDown };
  }

  private frame(shown: Shown): void {
    shown.removeFrame = showInFrame(shown.story, shown.element, this.preview.channel, shown.options);
  }

  private async moveToFrames(): Promise<void> {
    if (this.usesFrames) return;
    this.usesFrames = true;
    const { shown: all, stage } = this;
    const { render: page } = stage;
    // The story that has declared the mock may still be on its way into the list.
    await Promise.resolve();
    const moving = [...all].filter(({ inline }) => inline);
    for (const { element } of moving) element.style.visibility = 'hidden';
    // Storybook reloads the page to stop a story that is still rendering.
    while (moving.some(({ inline }) => inline?.render?.isPending?.())) await new Promise((done) => later(done, 10));
    for (const shown of moving.filter((each) => all.has(each))) {
      const { inline } = shown;
      shown.inline = undefined;
      await inline?.tearDown();
    }
    if (stage.render === page) stage.end();
    for (const shown of moving.filter((each) => all.has(each))) this.frame(shown);
    for (const { element } of moving) element.style.visibility = '';
  }
}
