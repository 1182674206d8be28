import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { Dialect } from '../runner-mock-contract';
import { isLeftAlone, isRelative, namesPackage, withEmittedExtension } from '../sources';
import { withoutExtension, type MockFolders } from './mock-folders';

type Entry = MockFolders['files'][number];

/** Specifiers, as the file would write them. With `real`, the mock counts only if the host finds the same module there. */
export interface Candidate {
  mock: string;
  real?: string;
}

/** Says which files of `__mocks__` folders may stand for a module. The host decides, since only it can resolve. */
export class MockFiles {
  private readonly folder: string;
  private readonly entries: Entry[];

  constructor(
    filename: string | undefined,
    folders: MockFolders | undefined,
    /** What the file imports, which shows whether this host wants extensions. */
    private readonly sources: readonly string[],
  ) {
    this.folder = posix.dirname(`/${filename ?? 'file'}`);
    this.entries = filename?.startsWith('../') ? [] : (folders?.files ?? []);
  }

  /** The packages that Jest mocks without a call. */
  get implicit(): string[] {
    const names = this.entries.filter(({ real }) => !real).map(({ name }) => name);
    return [...new Set(names)].filter((name) => namesPackage(name) && !isBuiltin(name) && !isLeftAlone(name));
  }

  candidatesFor(specifier: string, dialect: Dialect): Candidate[] {
    const beside = this.entries.filter(({ real }) => real !== undefined);
    if (isRelative(specifier)) {
      const target = posix.join(this.folder, specifier).replace(/\/$/, '');
      const indexes = beside.filter(({ real = '' }) => `/${withoutExtension(real)}` === `${target}/index`);
      // This one needs no look at the disk, so no cache can hide a new file.
      const plain = /(?:^|\/)\.{0,2}$/.test(specifier) ? [] : [{ mock: specifier.replace(/[^/]+$/, '__mocks__/$&') }];
      return [...indexes.map((entry) => this.withReal(entry)), ...plain];
    }
    const last = withoutExtension(posix.basename(specifier));
    const named = beside.filter(
      ({ real = '' }) => posix.basename(withoutExtension(real).replace(/\/index$/, '')) === last,
    );
    const mayBeAnyFile = named.length === 0 && (!namesPackage(specifier) || /^@[^/]+$/.test(specifier));
    return [
      ...(mayBeAnyFile ? beside : named).map((entry) => this.withReal(entry)),
      ...this.forPackage(specifier, dialect),
    ];
  }

  /** Vitest looks in the root's folder, and Jest in all. Of several, the one nearest to the file counts. */
  private forPackage(specifier: string, dialect: Dialect): Candidate[] {
    const name = withoutExtension(specifier.replace(/^node:/, ''));
    const [nearest] = this.entries
      .filter((entry) => entry.name === name || entry.name === `${name}/index`)
      .filter(({ path, real }) => (dialect === 'jest' ? !real : path.startsWith('__mocks__/')))
      .map(({ path }) => this.specifierFor(path))
      .sort((a, b) => a.lastIndexOf('../') - b.lastIndexOf('../'));
    return nearest === undefined ? [] : [{ mock: nearest }];
  }

  private withReal({ path, real = '' }: Entry): Candidate {
    return { mock: this.specifierFor(path), real: this.specifierFor(real) };
  }

  private specifierFor(path: string): string {
    const specifier = posix.relative(this.folder, `/${path}`).replace(/^(?!\.\.\/)/, './');
    const relative = this.sources.filter(isRelative);
    if (!/\.[cm]?tsx?$/.test(path) || relative.some((source) => /\.[cm]?tsx?$/.test(source))) return specifier;
    const hasExtensions = relative.some((source) => /\.[cm]?js$/.test(source)) || /\.[cm]ts$/.test(path);
    return hasExtensions ? withEmittedExtension(specifier, '.js') : withoutExtension(specifier);
  }
}
