import type { ModuleRequest } from '../../../../rewrite/module-contract';
import { NATIVE_LOADER_KEY, SHARED_SET, type NativeLoader } from '../../../../rewrite/native-contract';
import { LiveStub } from '../live-stubs';
import type { Eventually, FoundModule, ModuleHost, Substitute } from './module-host';

/** What `spyswap/register` has put on the global object, if this engine runs it. */
export function nativeLoader(engine: NativeLoader['engine']): NativeLoader | undefined {
  const loader = Reflect.get(globalThis, Symbol.for(NATIVE_LOADER_KEY)) as NativeLoader | undefined;
  return loader?.engine === engine ? loader : undefined;
}

/** What Node and Bun have in common: `spyswap/register` keeps the sets of modules, and this asks it. */
export abstract class NativeHost<Loader extends NativeLoader> implements ModuleHost {
  readonly isolatesFiles = false;
  protected set: number;

  constructor(
    protected readonly loader: Loader,
    /** Its `import.meta`, or its CommonJS `module`. */
    private readonly file: object,
  ) {
    this.set = loader.setOf(file);
  }

  makePrivate(): void {
    this.set = this.loader.open(this.file);
  }

  owner(): unknown {
    return this.set === SHARED_SET ? undefined : this.set;
  }

  importers(): string[] {
    return this.loader.importersOf(this.file);
  }

  find({ specifier, awaits = false }: ModuleRequest): FoundModule {
    const { loader } = this;
    const { id, exists } = loader.resolve(specifier, this.file);
    const stub = new LiveStub();
    const replaceIn = (set: number, substitute: Substitute): Eventually<void> => {
      const replace = (): void => loader.replace(set, id, stub.describe(substitute, 'compiled'));
      // A stub needs its names before anything imports it, so the factory cannot wait for that.
      const pending = substitute.ready();
      return pending ? pending.then(replace) : replace();
    };
    return {
      id,
      exists,
      loadedBy: () => loader.loadedBy(this.set, id, this.file),
      loadReal: () => (awaits ? loader.import(this.set, id, true) : this.require(id, true)),
      replace: (substitute) => replaceIn(this.set, substitute),
      replaceWhileRealLoads: (substitute) => replaceIn(this.set, substitute),
      replaceForRun: (substitute) => replaceIn(SHARED_SET, substitute),
      keepReal: () => loader.replace(this.set, id, undefined),
    };
  }

  load(id: unknown, awaits: boolean): unknown {
    return awaits ? this.loader.import(this.set, String(id), false) : this.require(String(id), false);
  }

  resetModules(): () => void {
    return this.loader.reset(this.set);
  }

  release(): void {
    this.loader.close(this.set);
  }

  /** With `real`, the module itself in spite of any replacement. */
  protected abstract require(id: string, real: boolean): unknown;
}
