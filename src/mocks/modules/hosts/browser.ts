import type { ModuleRequest } from '../../../../rewrite/module-contract';
import { MISSING_MODULE } from '../../../../rewrite/native-contract';
import { dataUrlOf, stubSource } from '../../../../rewrite/stub-source';
import { asNamespace } from '../../exports/namespaces';
import { LiveStub } from '../live-stubs';
import { dataModule } from './browser/data-module';
import { addImportRule, importPastRules, importUrl, resolveFromPage } from './browser/import-map';
import { loadedScripts, page } from './browser/page';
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

  /** The page has loaded its test file only if this file is no set-up file. */
  importers(): string[] {
    return loadedScripts().map((url) => new URL(url).pathname.slice(1));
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
    const named = urlOf(served, this.meta.url);
    // A server may resolve no path that lacks its extension, but a test that names one does not mean another module.
    const stem = named.includes(MISSING_MODULE) ? stemOf(urlOf(specifier, this.meta.url)) : undefined;
    const isMeant = (each: string): boolean => each === named || stemOf(each) === stem;
    const imports = await importsBelow(this.roots(), (each) => isMeant(each) || replaced.has(each));
    const url = imports.find((each) => stemOf(each.url) === stem)?.url ?? named;
    if (hasViteInterop(load)) commonJsPackages.add(url);
    const isOfModule = (each: ServedImport): boolean => each.url === url;
    const asks = imports.filter(isOfModule);
    const type = asks.find((each) => each.type)?.type;
    const leadTo = async (substitute: Substitute, isEarly: boolean): Promise<void> => {
      await substitute.ready();
      if (type) return this.lead(url, dataModule(type, substitute.namespace().default, specifier), specifier, imports);
      const module = commonJsPackages.has(url) ? asCommonJsPackage(substitute) : substitute;
      const { key, names, answersAll } = stub.describe(module, isPackage(url) ? 'any' : 'compiled');
      const all = new Set([...names, ...(await namesNeeded(url, asks, answersAll || isEarly, isEarly))]);
      await this.lead(url, dataUrlOf(stubSource(key, [...all]), 'replaced-module'), specifier, imports);
    };
    // A rule is final, so it waits for the factory's names unless the real module leads back to itself.
    let isLed = false;
    const replaceWhileRealLoads = async (substitute: Substitute): Promise<void> => {
      const below = (await importsBelow([url], (each) => replaced.has(each) && each !== url)).filter(isOfModule);
      asks.push(...below);
      isLed = below.length > 0;
      if (isLed) await leadTo(substitute, true);
    };
    const replace = (substitute: Substitute): Promise<void> | undefined =>
      isLed ? undefined : leadTo(substitute, false);
    return {
      id: url,
      exists: !url.includes(MISSING_MODULE),
      loadedBy: () => (hasLoaded(url) && !replaced.has(url) ? importerAmong(asks) : undefined),
      loadReal: () => importReal(url, type),
      replace,
      replaceWhileRealLoads,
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

  /** A rule cannot be taken back, but one for a narrower scope wins over it. */
  private async lead(url: string, target: string, specifier: string, imports: ServedImport[]): Promise<void> {
    const overrules = replaced.has(url);
    const importers = [this.meta.url, ...imports.map(({ importer }) => importer)];
    addImportRule(overrules ? importers.map(topFolderOf) : [`${page.location.origin}/`], url, target);
    replaced.add(url);
    if ((overrules ? this.meta.resolve(url) : await resolveFromPage(url)) === target) return;
    throw new Error(
      `spyswap: cannot replace '${specifier}', because the browser has ignored the import map. Either a set-up file ` +
        'or a helper has imported the module already: replace it there. Or this browser takes no import map after ' +
        `its first module: Chromium 133 and later do. ${OTHER_ROUTES}`,
    );
  }
}

/** A name that an importer asks for and the stub lacks would fail to link. */
async function namesNeeded(
  url: string,
  asks: ServedImport[],
  answersAll: boolean,
  isEarly: boolean,
): Promise<string[]> {
  const needsReal = answersAll || asks.some(({ passesOn }) => passesOn);
  // The server may be unable to send the real module, and would say so.
  const real = needsReal && !url.includes(MISSING_MODULE) ? await exportNamesOf(url) : [];
  const isOpen = isEarly || (answersAll && real.length === 0);
  const members = await Promise.all(isOpen ? asks.map(({ importer }) => membersReadBy(importer)) : []);
  return [...real, ...asks.flatMap(({ names }) => names), ...members.flat()];
}

function stemOf(url: string): string {
  return url.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?(?:\?t=\d+)?$/, '');
}

function topFolderOf(url: string): string {
  return /^\w+:\/\/[^/]+\/[^/?#]+\//.exec(url)?.[0] ?? url;
}

function hasLoaded(url: string): boolean {
  return loadedScripts().includes(url);
}

function importerAmong(asks: ServedImport[]): string {
  const importer = asks.find((each) => hasLoaded(each.importer))?.importer;
  return importer ? new URL(importer).pathname.slice(1) : 'an earlier import';
}

async function importReal(url: string, type: string | undefined): Promise<unknown> {
  return unwrapped(url, await importPastRules(url, type));
}

async function importAs(url: string, target: string): Promise<unknown> {
  return unwrapped(url, await importUrl(target));
}

function unwrapped(url: string, namespace: unknown): unknown {
  return commonJsPackages.has(url) ? asNamespace((namespace as { default: unknown }).default) : namespace;
}
