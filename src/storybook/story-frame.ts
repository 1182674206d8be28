import type { Channel, Element, Preview, Story } from './preview';

interface Frame extends Element {
  src: string;
  title: string;
  onload(): void;
  contentWindow: {
    __STORYBOOK_PREVIEW__?: Preview;
    document: { documentElement: { offsetHeight: number } };
    ResizeObserver: new (resized: () => void) => { observe(element: unknown): void };
  } | null;
}

const page = globalThis as unknown as { document: { createElement(tag: 'iframe'): Frame }; location: { href: string } };

export interface FrameOptions {
  autoplay?: boolean;
  /** The story ignores the controls of the page. */
  forceInitialArgs?: boolean;
}

/** Shows a story of a docs page in a preview of its own, which follows the controls. Returns the step that removes it. */
export function showInFrame(story: Story, element: Element, channel: Channel, options: FrameOptions): () => void {
  const frame = page.document.createElement('iframe');
  const { height, iframeHeight } = story.parameters.docs?.story ?? {};
  const fixed = height ?? (typeof iframeHeight === 'number' ? `${iframeHeight}px` : iframeHeight);
  Object.assign(frame, { title: story.name, src: addressOf(story, options) });
  Object.assign(frame.style, { display: 'block', width: '100%', border: '0', height: fixed ?? '' });
  if (!fixed) frame.onload = () => followHeight(frame);
  element.replaceChildren(frame);

  const inner = (): Preview | undefined => frame.contentWindow?.__STORYBOOK_PREVIEW__;
  const isOwn = ({ storyId }: { storyId: string }): boolean => storyId === story.id && !options.forceInitialArgs;
  const listeners = Object.entries({
    updateStoryArgs: (change: { storyId: string }) => isOwn(change) && inner()?.onUpdateArgs(change),
    resetStoryArgs: (change: { storyId: string }) => isOwn(change) && inner()?.onResetArgs(change),
    updateGlobals: (change: object) => inner()?.onUpdateGlobals(change),
  });
  for (const [event, listener] of listeners) channel.on(event, listener);
  return () => {
    for (const [event, listener] of listeners) channel.off(event, listener);
    element.replaceChildren();
  };
}

/** That of this page, which has the globals. */
function addressOf({ id }: Story, { autoplay }: FrameOptions): string {
  const url = new URL(page.location.href);
  for (const name of ['path', 'args']) url.searchParams.delete(name);
  url.searchParams.set('id', id);
  url.searchParams.set('viewMode', 'story');
  // Storybook runs no play function in an embedded story.
  if (!autoplay) url.searchParams.set('embed', 'true');
  return url.href;
}

function followHeight(frame: Frame): void {
  const { document, ResizeObserver } = frame.contentWindow as NonNullable<Frame['contentWindow']>;
  const resize = (): void => void (frame.style.height = `${document.documentElement.offsetHeight}px`);
  new ResizeObserver(resize).observe(document.documentElement);
}
