import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { displayPath } from '../../../rewrite/file-filter';
import { SHARED_SET } from '../../../rewrite/native-contract';
import type { CommonJsSets, NodeLoader, ResolvedModule, Stub } from '../../../rewrite/native-contract';
import { digest } from '../../compile/cache';
import { loadedFiles } from '../loader-rewriter';
import type { Channel } from './channel';
import { withSpecifiers } from './copy-text';
import { followCreateRequire } from './create-require';
import { EarlierImports } from './earlier-imports';
import type { Resolve } from './export-names';
import { setInAddress, withoutSet } from './module-sets';
import { outlineOf } from './outline';
import { planStub } from './stubs';

/** The main thread's side of private ES modules in Node. */
export class NodeEsLoader implements NodeLoader {
  readonly engine = 'node';
  commonJs?: CommonJsSets;
  /** In any set. */
  readonly replacedIds = new Set<string>();
  private readonly setsOfFiles = new WeakMap<object, number>();
  private readonly roots = new Map<string, number>();
  private replacesForRun = false;

  constructor(
    private readonly includes: (file: string) => boolean,
    private readonly channel: Channel,
  ) {}

  get isInUse(): boolean {
    return this.roots.size > 0 || this.replacesForRun;
  }

  setOf(file: object): number {
    // Not by the URL of a test file: Mocha imports one whose `require()` has failed, and that run starts anew.
    const known = this.setsOfFiles.get(file);
    return known ?? (isMeta(file) ? setInAddress(file.url) : this.commonJs?.setOf(file)) ?? SHARED_SET;
  }

  open(file: object): number {
    const url = urlOf(file);
    const set = this.channel.ask({ do: 'open', url }) as number;
    if (this.roots.size === 0) followCreateRequire(this);
    this.roots.set(url, set);
    if (isMeta(file)) this.plainMeta(file);
    this.setsOfFiles.set(file, set);
    return set;
  }

  resolve(specifier: string, file: object): ResolvedModule {
    return this.channel.ask({ do: 'find', specifier, url: urlOf(file) }) as ResolvedModule;
  }

  loadedBy(set: number, id: string, file: object): string | undefined {
    const importer =
      set === SHARED_SET
        ? this.earlierImports().loaderOf(id, fileURLToPath(urlOf(file)))
        : (this.channel.ask({ do: 'tell importer', set, id }) as string | undefined);
    return importer && displayPath(importer);
  }

  importersOf(file: object): string[] {
    return this.earlierImports()
      .filesAbove(fileURLToPath(urlOf(file)))
      .map((each) => displayPath(each));
  }

  replace(set: number, id: string, stub: Stub | undefined): void {
    this.replacedIds.add(id);
    this.replacesForRun ||= set === SHARED_SET;
    this.channel.ask({ do: 'replace', set, id, plan: stub ? planStub(id, stub, this.existing) : null });
  }

  import(set: number, id: string, real: boolean): Promise<unknown> {
    const options = id.endsWith('.json') ? { with: { type: 'json' } } : undefined;
    return this.channel.import({ do: 'load', set, id, real }, options);
  }

  reset(set: number): () => void {
    const generation = this.channel.ask({ do: 'reset', set }) as number;
    return () => void this.channel.ask({ do: 'reset', set, generation });
  }

  /** Node never drops an ES module. */
  close(): void {}

  fromAnywhere(specifier: string, file: object): string {
    return specifier.startsWith('.') ? join(dirname(fileURLToPath(urlOf(file))), specifier) : specifier;
  }

  commonJsHandles(meta: object): ReturnType<NodeLoader['commonJsHandles']> {
    const filename = fileURLToPath(urlOf(meta));
    const plain = createRequire(filename);
    const paths = plain.resolve.paths('a-package') ?? [];
    const module = Object.assign(new Module(filename), { filename, paths, loaded: true });
    return { module, require: Object.assign((specifier: string): unknown => module.require(specifier), plain) };
  }

  /** The set of the ES module that runs under this URL. */
  setAt(url: string): number {
    return setInAddress(url) ?? this.roots.get(url) ?? SHARED_SET;
  }

  /** A copy calls this for each `import.meta`. */
  plainMeta(meta: ImportMeta): ImportMeta {
    if (this.setsOfFiles.has(meta)) return meta;
    this.setsOfFiles.set(meta, this.setAt(meta.url));
    const url = withoutSet(meta.url);
    const resolve = (specifier: unknown, parent: unknown = url): string =>
      this.channel.resolve({ do: 'resolve', specifier: String(specifier), url: String(parent) });
    return Object.assign(meta, { url, resolve });
  }

  /** A CommonJS copy calls this for each `import()`. */
  async importFrom(set: number, file: string, specifier: unknown, options: unknown): Promise<unknown> {
    const url = pathToFileURL(file).href;
    return this.channel.import({ do: 'import', set, specifier: String(specifier), url }, options);
  }

  /** An ES module for `require()` to run in place of a private one, which Node would take from the shared ones. */
  facadeForRequire(set: number, code: string, file: string): { source: string; filename: string } | undefined {
    if (set === SHARED_SET) return undefined;
    const copy = this.channel.resolve({ do: 'load', set, id: file, real: true });
    const lists = outlineOf(code, file).exported.includes('default') ? ['*', '{ default }'] : ['*'];
    const source = lists.map((list) => `export ${list} from ${JSON.stringify(copy)};`).join('\n');
    return { source, filename: join(__dirname, `required-${digest(copy)}.mjs`) };
  }

  /** With Node's older hooks, none is asked about the imports of an ES module that `require()` loads. */
  withResolvedImports(code: string, url: string): string {
    const set = this.setAt(url);
    if (set === SHARED_SET && !this.replacesForRun) return code;
    return withSpecifiers(code, fileURLToPath(url), ({ kind, specifier }) => {
      if (kind !== 'import' && kind !== 'all') return undefined;
      const target = this.channel.resolve({ do: 'import', set, specifier, url });
      return target.startsWith('data:') || setInAddress(target) !== undefined ? target : undefined;
    });
  }

  private earlierImports(): EarlierImports {
    const inHooks = this.channel.ask({ do: 'list files' }) as string[];
    return new EarlierImports([...loadedFiles, ...inHooks], this.existing, this.includes);
  }

  private readonly existing: Resolve = (specifier, filename) => {
    const { id, exists } = this.resolve(specifier, { filename });
    return exists ? id : undefined;
  };
}

function isMeta(file: object): file is ImportMeta {
  return 'url' in file;
}

function urlOf(file: object): string {
  return isMeta(file) ? file.url : pathToFileURL((file as NodeJS.Module).filename).href;
}
