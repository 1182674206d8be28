import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { displayPath } from '../../../rewrite/file-filter';
import { SHARED_SET, STUB_LINK_KEY } from '../../../rewrite/native-contract';
import type { BunLoader, ResolvedModule, Stub } from '../../../rewrite/native-contract';
import { digest } from '../../compile/cache';
import { missingId } from '../../compile/missing-id';
import type { BunApi, ResolveArguments } from '../bun-api';
import { loadedFiles } from '../loader-rewriter';
import { withPlainMeta, withSpecifiers } from './copy-text';
import { EarlierImports } from './earlier-imports';
import type { Resolve } from './export-names';
import { ModuleSets, setInAddress, withoutSet } from './module-sets';
import { planStub, stubAddress } from './stubs';
import type { Asker } from './stubs';

declare const Bun: BunApi;

const load = createRequire(__filename);

/** Bun asks no plugin about a built-in, so a specifier that may be replaced gets this in front. */
const BUILTIN = 'spyswap-builtin/';
/** What the compile step writes into a file that has private modules, or replaces one. */
const OWNS_MODULES = /\bprivateModules:|\.replacing\(/;
/** In front of an address that is final. */
const EXACT = 'spyswap-exact/';

/**
 * Bun runs one test file after another, and tells a plugin only the path of an importer. So there is one private set at
 * a time. A copy goes by its plain path, which lets Bun add up the coverage, and leaves the registry with its test
 * file. Only where a shared module has that path does the copy get a query.
 */
export class BunModules implements BunLoader {
  readonly engine = 'bun';
  private readonly sets = new ModuleSets();
  private current: { set: number; root: string; main: string; copies: Map<string, string> } | undefined;
  private readonly generated = new Map<string, string>();
  private isListening = false;
  private isAskingBun = false;

  constructor(private readonly includes: (file: string) => boolean) {}

  setOf(file: object): number {
    // A test file that asks is about to start, perhaps for a second time.
    const path = pathOf(file);
    return this.current?.root === path ? SHARED_SET : this.setOfPath(path);
  }

  open(file: object): number {
    this.closeCurrent();
    this.listen();
    const root = pathOf(file);
    this.current = { set: this.sets.open(root), root, main: Bun.main, copies: new Map() };
    return this.current.set;
  }

  resolve(specifier: string, file: object): ResolvedModule {
    return this.find(specifier, pathOf(file), 'import-statement');
  }

  loadedBy(set: number, id: string, file: object): string | undefined {
    const importer =
      set === SHARED_SET ? this.earlierImports().loaderOf(id, pathOf(file)) : this.sets.importerOf(set, id);
    return importer && displayPath(importer);
  }

  importersOf(file: object): string[] {
    return this.earlierImports()
      .filesAbove(pathOf(file))
      .map((each) => displayPath(each));
  }

  replace(set: number, id: string, stub: Stub | undefined): void {
    this.listen();
    this.sets.replace(set, id, stub ? planStub(id, stub, this.existing) : null);
  }

  import(set: number, id: string, real: boolean): Promise<unknown> {
    return import(this.exactly((!real && this.stub(set, id, 'dynamic-import')) || this.copy(set, id)));
  }

  require(set: number, id: string, real: boolean): unknown {
    return load(this.exactly((!real && this.stub(set, id, 'require-call')) || this.copy(set, id)));
  }

  reset(set: number): () => void {
    const generation = this.sets.reset(set);
    return () => void this.sets.reset(set, generation);
  }

  close(set: number): void {
    if (this.current?.set === set) this.closeCurrent();
  }

  plainMeta(meta: ImportMeta): ImportMeta {
    return Object.defineProperty(meta, 'url', { value: withoutSet(meta.url), configurable: true });
  }

  /** Each file that Bun loads passes here. A test file whose tests were all filtered out has not closed its set. */
  adapt(code: string, address: string, file: string): string {
    if (this.current && this.current.main !== Bun.main) this.closeCurrent();
    const own = setInAddress(address) === undefined ? code : withPlainMeta(code, file);
    // A test file is loaded before it says what it replaces.
    const mayMeetBuiltin = OWNS_MODULES.test(own) || this.sets.replacedIds(this.setOfPath(file)).some(isBuiltin);
    if (!mayMeetBuiltin) return own;
    return withSpecifiers(own, file, ({ specifier, kind }) => {
      if (!isBuiltin(specifier) || /^(?:bun|(?:bun|node):test)$/.test(specifier)) return undefined;
      const isLate = kind === 'import()' || kind === 'require';
      if (!isLate && !this.sets.stubFor(this.setOfPath(file), builtinId(specifier))) return undefined;
      this.listen();
      return BUILTIN + specifier;
    });
  }

  private earlierImports(): EarlierImports {
    return new EarlierImports(loadedFiles, this.existing, this.includes);
  }

  private readonly existing: Resolve = (specifier, file) => {
    const { id, exists } = this.find(specifier, file, 'import-statement');
    return exists ? id : undefined;
  };

  private setOfPath(path: string): number {
    const { current } = this;
    const file = withoutSet(path);
    return current && (current.root === file || current.copies.has(file)) ? current.set : SHARED_SET;
  }

  private closeCurrent(): void {
    for (const address of this.current?.copies.values() ?? []) delete load.cache[address];
    this.current = undefined;
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    Bun.plugin({
      name: 'spyswap:private-modules',
      setup: (build) => {
        build.onResolve({ filter: /./ }, (args) => {
          const path = this.isAskingBun ? undefined : this.route(args);
          return path === undefined ? undefined : { path };
        });
        build.onLoad({ filter: /spyswap-stub-\w+\.[cm]js$/ }, ({ path }) => ({
          contents: this.generated.get(path) as string,
          loader: 'js',
        }));
      },
    });
  }

  private route({ path, importer, kind }: ResolveArguments): string | undefined {
    if (path.startsWith(EXACT)) return path.slice(EXACT.length);
    if (this.generated.has(path)) return path;
    const specifier = path.startsWith(BUILTIN) ? path.slice(BUILTIN.length) : path;
    const isPlain = !importer || !this.includes(importer) || kind === 'require-resolve';
    if (isPlain) return specifier === path ? undefined : specifier;
    const set = this.setOfPath(importer);
    const { id, exists } = this.find(specifier, importer, kind);
    const stub = this.stub(set, id, kind, { file: importer, specifier });
    if (stub || !exists) return stub;
    this.sets.noteImport(set, id, importer);
    const address = this.copy(set, id);
    return address === id && specifier === path ? undefined : address;
  }

  private find(specifier: string, importer: string, kind: string): ResolvedModule {
    if (isBuiltin(specifier)) return { id: builtinId(specifier), exists: true };
    this.isAskingBun = true;
    try {
      const isRequire = kind === 'require-call';
      const id = isRequire ? createRequire(importer).resolve(specifier) : Bun.resolveSync(specifier, dirname(importer));
      return { id, exists: true };
    } catch {
      return { id: missingId(specifier, importer), exists: false };
    } finally {
      this.isAskingBun = false;
    }
  }

  private stub(set: number, id: string, kind: string, asker?: Asker): string | undefined {
    const plan = this.sets.stubFor(set, id);
    if (!plan) return undefined;
    if (kind !== 'require-call') return stubAddress(plan, asker, (source) => this.publish(source, 'mjs'));
    return this.publish(`module.exports = globalThis[Symbol.for('${STUB_LINK_KEY}')].exports(${plan.key});`, 'cjs');
  }

  /** The path is in this package, so coverage leaves it out. */
  private publish(source: string, extension: string): string {
    const path = join(__dirname, `spyswap-stub-${digest(source)}.${extension}`);
    this.generated.set(path, source);
    return path;
  }

  private copy(set: number, id: string): string {
    const { current, sets } = this;
    if (!isAbsolute(id) || id.includes('?') || !this.includes(id) || /[\\/]node_modules[\\/]/.test(id)) return id;
    if (current?.set !== set || current.root === id) return id;
    const address = current.copies.get(id) ?? (id in load.cache ? sets.copyOf(set, id) : id);
    current.copies.set(id, address);
    return sets.wasReset(set) ? sets.copyOf(set, id) : address;
  }

  private exactly(address: string): string {
    return this.isListening && isAbsolute(address) ? EXACT + address : address;
  }
}

function builtinId(specifier: string): string {
  return /^(?:node:|bun)/.test(specifier) ? specifier : `node:${specifier}`;
}

function pathOf(file: object): string {
  const { path, filename } = file as { path?: string; filename?: string };
  return withoutSet(filename ?? path ?? '');
}
