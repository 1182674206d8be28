import { FOR_ALL_FILES } from '../../../../../rewrite/bundle-contract';
import { STATE_KEY } from '../../../../../rewrite/contract';
import { linksIn, textOf, type Link } from './factory-text';

export type Factory = (module: unknown, exports: unknown, require: unknown) => void;
export type Factories = Record<string, Factory | undefined>;

/** Only this file has it in its text, which shows where the runtime is in the bundle. */
const OWN_MARK = 'spyswap: the runtime is here';
const ANNOUNCEMENT = /\bcontract: \d/;
const CONTEXT_MODULE = / (?:sync|eager|weak|async-weak|lazy|lazy-once)(?: |$)/;
const STYLE = /\.(?:css|less|s[ac]ss|styl|p(?:ost)?css)$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
const HAS_EXPORTS = /__webpack_require__\.d\(|\bexports(?:\.[\w$]+)? = /;

/** The file behind a named id, without its layer, loaders and query. */
export function pathOf(id: string): string {
  return id.replace(/^.*!|^\([^)]*\)\//, '').replace(/[?|].*/, '');
}

export function isForAllFiles(id: string): boolean {
  const paths = Reflect.get(globalThis, Symbol.for(FOR_ALL_FILES)) as Set<string> | undefined;
  return paths?.has(pathOf(id).replace(/^\.\//, '')) ?? false;
}

export function isScript(id: string): boolean {
  return SCRIPT.test(pathOf(id));
}

/** What the factories of one bundle say about its modules. */
export class Graph {
  private readonly copied = new Map<string, boolean>();
  private readonly importers = new Map<string, [importer: string, link: Link][]>();
  private readonly indexed = new Set<string>();
  private ownFolders: string[] | undefined;

  constructor(
    readonly factories: Factories,
    private readonly isFiltered: boolean,
  ) {}

  /** Whether a file with private modules gets a copy of its own. */
  isCopied(id: string): boolean {
    if (!this.factories[id] || isForAllFiles(id)) return false;
    if (!this.copied.has(id)) this.copied.set(id, this.decide(id));
    return this.copied.get(id) as boolean;
  }

  linksTo(id: string): [importer: string, link: Link][] {
    // Chunks bring more modules at any time.
    for (const importer of Object.keys(this.factories)) {
      if (this.indexed.has(importer)) continue;
      this.indexed.add(importer);
      for (const link of linksIn(textOf(this.factories[importer]))) {
        if (!this.importers.has(link.id)) this.importers.set(link.id, []);
        this.importers.get(link.id)?.push([importer, link]);
      }
    }
    return this.importers.get(id) ?? [];
  }

  private decide(id: string): boolean {
    const path = pathOf(id);
    // These only lead to other modules, and must lead to the copies.
    if (CONTEXT_MODULE.test(path) || id.includes('deferred-loader.')) return true;
    if (!/^\.\.?\//.test(path) || STYLE.test(path) || this.isRuntime(path)) return false;
    const text = textOf(this.factories[id]);
    if (text.includes(STATE_KEY) && ANNOUNCEMENT.test(text)) return true;
    if (path.includes('/node_modules/')) return false;
    // The compile step marks each script that has exports, so such a one without the mark has been excluded.
    return !(this.isFiltered && isScript(id) && HAS_EXPORTS.test(text));
  }

  /** A linked copy of this package is outside `node_modules`. */
  private isRuntime(path: string): boolean {
    this.ownFolders ??= Object.keys(this.factories)
      .filter((id) => id.includes('/dist/') && String(this.factories[id]).includes(OWN_MARK))
      .map((id) => pathOf(id).replace(/[^/]*$/, ''));
    return this.ownFolders.some((folder) => path.startsWith(folder));
  }
}
