import type { ModuleRequest } from '../../../../rewrite/module-contract';
import { MISSING_MODULE } from '../../../../rewrite/native-contract';
import { dataUrlOf, stubSource } from '../../../../rewrite/stub-source';
import { asNamespace } from '../../exports/namespaces';
import { LiveStub } from '../live-stubs';
import { page } from './browser/page';
import { exportNamesOf, importsBelow, isPackage, membersReadBy, specifierIn, urlOf } from './browser/served-modules';
import type { ServedImport } from './browser/served-modules';
import { asCommonJsPackage, hasViteInterop } from './browser/vite-interop';
import type { FoundModule, HostFinder, ModuleHost, Substitute } from './module-host';

interface Meta {
  url: string;
  resolve(specifier: string): string;
}

const OTHER_ROUTES = 'Vitest in Node, Jest and Karma can do it.';

/** The URLs that this page has replaced. */
const replaced = new Set<string>();
const commonJsPackages = new Set<string>();
let owner: object | undefined;

/**
 * A browser that loads unbundled ES modules from a dev server, as in Vitest's browser mode and Web Test Runner. Each test
 * file has a page of its own, so its modules are private already. An import map leads a replaced URL to a stub.
 */
export const findBrowserHost: HostFinder = ({ meta }) => {
  const isServed = /^https?:/.test((meta as Meta | undefined)?.url ?? '');
  const hasImportMaps = page.HTMLScriptElement?.supports?.('importmap');
  return isServed && hasImportMaps ? new BrowserHost(meta as Meta) : undefined;
};

class BrowserHost implements ModuleHost {
  readonly isolatesFiles =
    (page.__vitest_worker__?.config?.browser?.isolate ?? page.__vitest_worker__?.config?.isolate) !== false;

  constructor(private readonly meta: Meta) {}

  makePrivate(): void {
    if (!this.isolatesFiles) {
      throw new Error(
        "spyswap: a test file cannot have private modules in Vitest's browser mode with Vitest's isolate: false, " +
          "since a page never unloads a module. Remove that option of Vitest's, or run the file in Node.",
      );
    }
    owner = {};
  }

  owner(): unknown {
    return owner;
  }

  async find({ specifier, load }: ModuleRequest): Promise<FoundModule> {
    const stub = new LiveStub();
    const served = specifierIn(load);
    if (served === undefined) {
      throw new Error(
        `spyswap: cannot replace '${specifier}' in a bundle that was made without spyswap's plugin for the bundler. ` +
          'Add that plugin.',
      );
    }
    const url = urlOf(served, this.meta.url);
    if (hasViteInterop(load)) commonJsPackages.add(url);
    const imports = await importsBelow(this.roots(), (each) => each === url || replaced.has(each));
    const asks = imports.filter((each) => each.url === url);
    const replace = async (substitute: Substitute): Promise<void> => {
      await substitute.ready();
      const module = commonJsPackages.has(url) ? asCommonJsPackage(substitute) : substitute;
      const { key, names } = stub.describe(module, isPackage(url) ? 'any' : 'compiled');
      const all = new Set(['default', ...names, ...(await this.namesNeeded(url, names, asks))]);
      this.lead(url, dataUrlOf(stubSource(key, [...all]), 'replaced-module'), specifier, imports);
    };
    return {
      id: url,
      exists: !url.includes(MISSING_MODULE),
      loadedBy: () => (hasLoaded(url) && !replaced.has(url) ? importerAmong(asks) : undefined),
      loadReal: () => importReal(url),
      replace,
      replaceForRun: replace,
      keepReal: () => (replaced.has(url) ? this.lead(url, url, specifier, imports) : undefined),
    };
  }

  load(id: unknown, awaits: boolean): unknown {
    if (!awaits) throw new Error(`spyswap: a browser cannot load ${String(id)} without import(). ${OTHER_ROUTES}`);
    return importAs(String(id), this.meta.resolve(String(id)));
  }

  resetModules(): never {
    throw new Error(`spyswap: a browser cannot reset the modules that a page has loaded. ${OTHER_ROUTES}`);
  }

  /** The page goes with the file. */
  release(): void {}

  /** A set-up file replaces modules for a test file that it does not import. */
  private roots(): string[] {
    const testFile = page.__vitest_worker__?.filepath;
    const isSetUp = testFile !== undefined && !owner;
    return [this.meta.url, ...(isSetUp ? [urlOf(`/@fs/${testFile.replace(/^\//, '')}`, this.meta.url)] : [])];
  }

  /** A name that an importer asks for and the stub lacks would fail to link. */
  private async namesNeeded(url: string, given: string[], asks: ServedImport[]): Promise<string[]> {
    const answersAll = given.length === 0;
    const isMissing = url.includes(MISSING_MODULE);
    // The server may be unable to send the real module, and would say so.
    const real = !isMissing && (answersAll || asks.some(({ passesOn }) => passesOn)) ? await exportNamesOf(url) : [];
    const readers = answersAll && real.length === 0 ? asks.map(({ importer }) => membersReadBy(importer)) : [];
    return [...real, ...asks.flatMap(({ names }) => names), ...(await Promise.all(readers)).flat()];
  }

  /** A rule cannot be taken back, but one for a narrower scope wins over it. */
  private lead(url: string, target: string, specifier: string, imports: ServedImport[]): void {
    const importers = [this.meta.url, ...imports.map(({ importer }) => importer)];
    const scopes = replaced.has(url) ? importers.map(topFolderOf) : [`${page.location.origin}/`];
    const script = page.document.createElement('script');
    script.type = 'importmap';
    script.textContent = JSON.stringify({
      scopes: Object.fromEntries(scopes.map((each) => [each, { [url]: target }])),
    });
    page.document.head.appendChild(script).remove();
    replaced.add(url);
    if (this.meta.resolve(url) === target) return;
    throw new Error(
      `spyswap: cannot replace '${specifier}', because the browser has ignored the import map. Either a set-up file ` +
        'or a helper has imported the module already: replace it there. Or this browser takes no import map after ' +
        `its first module: Chromium 133 and later do. ${OTHER_ROUTES}`,
    );
  }
}

function topFolderOf(url: string): string {
  return /^\w+:\/\/[^/]+\/[^/?#]+\//.exec(url)?.[0] ?? url;
}

function hasLoaded(url: string): boolean {
  const entries = page.performance.getEntriesByName(url);
  return entries.some(({ initiatorType }) => initiatorType === 'script');
}

function importerAmong(asks: ServedImport[]): string {
  const importer = asks.find((each) => hasLoaded(each.importer))?.importer;
  return importer ? new URL(importer).pathname.slice(1) : 'an earlier import';
}

/** From a module outside the scope of our rules, so that it neither follows a rule nor rules one out. */
async function importReal(url: string): Promise<unknown> {
  const outside = dataUrlOf(`export * as namespace from ${JSON.stringify(url)};`, 'real-module');
  return unwrapped(url, ((await importUrl(outside)) as { namespace: unknown }).namespace);
}

async function importAs(url: string, target: string): Promise<unknown> {
  return unwrapped(url, await importUrl(target));
}

function unwrapped(url: string, namespace: unknown): unknown {
  return commonJsPackages.has(url) ? asNamespace((namespace as { default: unknown }).default) : namespace;
}

/** Bundlers that take in the runtime refuse an `import()` of a variable, or warn of it. */
function importUrl(url: string): Promise<unknown> {
  return (Function('url', 'return import(url)') as (url: string) => Promise<unknown>)(url);
}
