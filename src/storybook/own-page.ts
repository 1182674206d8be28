import type { FileFacts } from '../../rewrite/contract';
import { privateFileInForce } from '../mocks/modules/file-modules';
import { needsPageOfItsOwn } from './errors';

const page = globalThis as unknown as { location: { reload(): void } };

/**
 * Vite's dev server sends a browser its modules one by one, and a page can neither copy nor unload those. So a stories
 * file with private modules gets a fresh page, as it does under Vitest. The address of the page names the story.
 */
export class OwnPage {
  isReloading = false;
  private owner: string | undefined;
  /** The stories files that have begun, each with the story or docs page that asked for it. */
  private readonly files = new Map<string | undefined, string | undefined>();

  constructor(private readonly selected: () => string | undefined) {}

  /** Another file is about to load, or one has changed. */
  leaveIfOwned(): void {
    if (this.owner !== undefined) this.reload();
  }

  storiesBegin({ file, privateModules, host }: FileFacts): void {
    // What the owner imports is a part of it.
    if (this.owner !== undefined && privateFileInForce()) return;
    if (this.owner !== undefined) throw needsPageOfItsOwn(this.owner, file);
    const [[other, askedFor] = []] = this.files;
    const isServed = host?.meta !== undefined && !host.bundled;
    if (privateModules && isServed && this.files.size > 0) {
      if (askedFor !== this.selected() || this.files.has(file)) this.reload();
      throw needsPageOfItsOwn(file, other);
    }
    if (privateModules && isServed) this.owner = file;
    if (!this.files.has(file)) this.files.set(file, this.selected());
  }

  private reload(): void {
    this.isReloading = true;
    page.location.reload();
  }
}
