import type { HostHandles, ModuleRequest } from '../../../../rewrite/module-contract';
import { SHARED_SET, type CommonJsSets, type NodeLoader } from '../../../../rewrite/native-contract';
import { findCommonJsHost } from './commonjs';
import type { FoundModule, HostFinder, ModuleHost } from './module-host';
import { NativeHost, nativeLoader } from './native-host';

// A private file's modules are in two halves: a set of ES modules in `spyswap/register`, and a CommonJS table here.
const setsByTable = new Map<unknown, number>();
const handlesBySet = new Map<number, HostHandles>();

const commonJsSets: CommonJsSets = {
  setOf(module) {
    const [any] = handlesBySet.values();
    return setsByTable.get(any && findCommonJsHost({ ...any, module })?.owner()) ?? SHARED_SET;
  },
  require: (set, specifier) => (handlesBySet.get(set)?.require as (specifier: string) => unknown)(specifier),
};

/** Node with `spyswap/register`. A module of either kind may load one of the other, so each step is taken in both loaders. */
export const findNodeHost: HostFinder = (handles) => {
  const loader = nativeLoader('node') as NodeLoader | undefined;
  if (!loader) return undefined;
  loader.commonJs ??= commonJsSets;
  // First, since tsx gives CommonJS an `import.meta` too.
  if (findCommonJsHost(handles)) return new NodeHost(loader, handles.module as object, handles);
  const { meta } = handles;
  if (!meta) return undefined;
  return new NodeHost(loader, meta, handlesBySet.get(loader.setOf(meta)) ?? loader.commonJsHandles(meta));
};

class NodeHost extends NativeHost<NodeLoader> {
  private readonly commonJs: ModuleHost;

  constructor(
    loader: NodeLoader,
    private readonly ownFile: object,
    private readonly handles: HostHandles,
  ) {
    super(loader, ownFile);
    this.commonJs = findCommonJsHost(handles) as ModuleHost;
  }

  override makePrivate(allFilesAre?: boolean): void {
    super.makePrivate();
    this.commonJs.makePrivate(allFilesAre ?? false);
    setsByTable.set(this.commonJs.owner(), this.set);
    handlesBySet.set(this.set, this.handles);
  }

  override importers(): string[] {
    return [...(this.commonJs.importers?.() ?? []), ...super.importers()];
  }

  override find(request: ModuleRequest): FoundModule {
    const imported = super.find(request);
    const required = this.findRequired(request.specifier, imported);
    const main = request.awaits ? imported : required;
    return {
      ...main,
      loadedBy: () => required.loadedBy() ?? imported.loadedBy(),
      replace: (substitute) => (required.replace(substitute), imported.replace(substitute)),
      replaceWhileRealLoads: (substitute) => (required.replace(substitute), imported.replace(substitute)),
      replaceForRun: (substitute) => (required.replaceForRun(substitute), imported.replaceForRun(substitute)),
      keepReal: () => (required.keepReal(), imported.keepReal()),
    };
  }

  override resetModules(): () => void {
    const steps = [super.resetModules(), this.commonJs.resetModules()];
    return () => steps.forEach((bringBack) => bringBack());
  }

  override release(): void {
    super.release();
    this.commonJs.release();
  }

  protected require(id: string): unknown {
    return this.commonJs.load(id, false);
  }

  /** A package may have a build for each loader. An ES helper shares the test file's `require`, so it names paths in full. */
  private findRequired(specifier: string, imported: FoundModule): FoundModule {
    const find = (name: string): FoundModule =>
      this.commonJs.find({ specifier: name, load: () => this.require(name) }) as FoundModule;
    const found = find(this.loader.fromAnywhere(specifier, this.ownFile));
    return found.exists || !imported.exists ? found : find(String(imported.id));
  }
}
