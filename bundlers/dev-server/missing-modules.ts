import { MISSING_MODULE } from '../../rewrite/native-contract';
import { missingId } from '../compile/missing-id';
import { fileOf } from '../compile/module-ids';

/** The part of a plugin's context that Vite and the Rollup adapter of Web Test Runner share. */
export interface Resolver {
  resolve(
    specifier: string,
    importer: string,
    options: object,
  ): Promise<{ meta?: { 'vite:alias'?: { noResolved?: boolean } } } | null | undefined>;
}

interface ResolveOptions {
  ssr?: boolean;
  scan?: boolean;
  custom?: Record<string, unknown>;
}

/** In place of `skipSelf`, after which Web Test Runner would also skip a second import of the module. */
const ASKING = 'spyswap:asking';

const PREFIX = `\0${MISSING_MODULE}:`;

/**
 * A dev server refuses to send a file with an import that it cannot resolve, before any test has run. So a module that
 * some test file replaces gets an address even if it does not exist. It throws in a file that does not replace it.
 */
export class MissingModules {
  private readonly replaced = new Set<string>();

  constructor(
    /** A bare specifier that no plugin knows reaches the browser as it is, where an import map may resolve it. */
    private readonly sendsBareSpecifiers: boolean,
  ) {}

  /** A test file is compiled before the server looks at its imports, or at those of the modules that it loads. */
  noteReplaced(specifiers: readonly string[], file: string): void {
    for (const specifier of specifiers) this.replaced.add(missingId(specifier, file));
  }

  async resolveId(
    resolver: Resolver,
    specifier: string,
    importer?: string,
    options: ResolveOptions = {},
  ): Promise<string | undefined> {
    // Vite's search for packages runs before any file is compiled, and would give up altogether.
    const isScan = options.scan === true;
    if (!importer || options.custom?.[ASKING] || (!isScan && this.replaced.size === 0)) return undefined;
    const id = missingId(specifier, fileOf(importer));
    if (!isScan && !this.replaced.has(id)) return undefined;
    const address = PREFIX + encodeURIComponent(id.replace(/^missing:/, '')).replaceAll('%', '~');
    try {
      const found = await resolver.resolve(specifier, importer, {
        ...options,
        custom: { ...options.custom, [ASKING]: true },
      });
      if (found) return found.meta?.['vite:alias']?.noResolved ? address : undefined;
      return this.sendsBareSpecifiers && !/^\.{0,2}\//.test(specifier) ? undefined : address;
    } catch {
      return address;
    }
  }

  load(id: string): string | undefined {
    if (!id.startsWith(PREFIX)) return undefined;
    const name = id
      .slice(PREFIX.length)
      .replace(/(?:~[0-9A-F]{2})+/g, (code) => decodeURIComponent(code.replaceAll('~', '%')));
    const message = `Cannot find module '${name}'. Another test file replaces it with Spy.replaceModule, but not this one.`;
    return `throw new Error(${JSON.stringify(message)}); export default undefined;`;
  }
}
