import { failure } from '../values/failure';

/** The parts of Storybook's preview that are used here. The addon API has no hooks that reach CSF factories. */

export interface Story {
  id: string;
  name: string;
  parameters: { fileName?: string; docs?: { story?: { height?: string; iframeHeight?: string | number } } };
}

/** A story or a docs page that is on the screen, or on its way there. */
export interface Render {
  type: 'story' | 'docs';
  id: string;
  story?: Story;
  /** A story gets a new one when it is mounted again, and keeps it when its args change. */
  abortController?: object;
  /** Of a docs page. */
  entry?: { importPath: string; storiesImports?: string[] };
  torndown?: boolean;
  isPending?(): boolean;
}

export interface Channel {
  on(event: string, listener: (payload: never) => void): void;
  off(event: string, listener: (payload: never) => void): void;
  removeAllListeners(event: string): void;
}

export interface Element {
  replaceChildren(...children: unknown[]): void;
  style: Record<string, string>;
}

export interface RenderCallbacks {
  showError(error: unknown): void;
  showException(error: unknown): void;
}

export type ImportFn = (path: string) => Promise<unknown>;
export type TearDown = () => Promise<void>;

export interface Preview {
  channel: Channel;
  currentRender?: Render;
  storyRenders: Render[];
  importFn: ImportFn;
  onStoriesChanged(change: { importFn?: ImportFn }): Promise<void>;
  onUpdateArgs(change: object): Promise<void>;
  onResetArgs(change: object): Promise<void>;
  onUpdateGlobals(change: object): Promise<void>;
  renderSelection(): Promise<void>;
  renderStoryToElement(story: Story, element: Element, callbacks: RenderCallbacks, options: object): TearDown;
  teardownRender(render: Render | undefined, how?: object): Promise<void>;
}

export const PHASE_CHANGED = 'storyRenderPhaseChanged';

const GLOBAL = '__STORYBOOK_PREVIEW__';
const WRAPPED = ['importFn', 'onStoriesChanged', 'renderSelection', 'renderStoryToElement', 'teardownRender'] as const;

/** Calls `connect` ahead of the first story, in a page that has a preview. Under the Vitest addon there is none. */
export function whenPreviewExists(connect: (preview: Preview) => void): void {
  const existing = Reflect.get(globalThis, GLOBAL) as Preview | undefined;
  if (existing) return connect(checked(existing));
  const open = { configurable: true, enumerable: true };
  Reflect.defineProperty(globalThis, GLOBAL, {
    ...open,
    get: () => undefined,
    set(value: Preview) {
      Reflect.defineProperty(globalThis, GLOBAL, { ...open, writable: true, value });
      connect(checked(value));
    },
  });
}

function checked(preview: Preview): Preview {
  const missing = WRAPPED.filter((name) => typeof preview[name] !== 'function');
  if (missing.length === 0) return preview;
  throw failure(
    `spyswap: this version of Storybook has no ${missing.join(' and no ')} in its preview, so nothing would end a ` +
      "story's mocks. Upgrade spyswap, or use Storybook 10 or 11.",
  );
}
