import type { Load, RunnerMockFacts } from '../../../rewrite/runner-mock-contract';
import { currentRun } from '../../scopes/run';
import { helperOfSharedFile } from '../modules/errors';
import { after, inTurn, isPromise } from '../modules/eventually';
import { importingTestFile, type FileModules } from '../modules/file-modules';
import type { Eventually, FoundModule } from '../modules/hosts/module-host';
import * as errors from './errors';
import { MockMaker } from './mock-maker';
import type { ModuleMock } from './module-mock';
import { ModuleOfFile } from './named-module';
import { actingFor, forRun, registryOf, type Registry } from './registry';

/** What a host has been told and has not yet taken. Its steps keep their order, whichever file has made them. */
let pending: Promise<void> | undefined;

/** The module mocks that one compiled file declares with one runner's calls. */
export class FileMocks {
  readonly named = new Map<string, ModuleOfFile>();
  readonly maker: MockMaker;
  private readonly preloaded = new Map<string, () => unknown>();

  constructor(
    readonly modules: FileModules,
    readonly facts: RunnerMockFacts,
  ) {
    this.maker = new MockMaker(modules, facts, (loads) => this.preload(loads));
    for (const listed of facts.modules) {
      this.named.set(listed.request.specifier, new ModuleOfFile(listed, modules, facts.preloads === true));
    }
  }

  get registry(): Registry {
    return registryOf(actingFor(this.modules));
  }

  module(specifier: string): ModuleOfFile {
    return this.named.get(specifier) as ModuleOfFile;
  }

  settled(): Promise<void> {
    return pending ?? Promise.resolve();
  }

  mock(module: ModuleOfFile, mock: ModuleMock): void {
    const found = this.toChange(module);
    this.registry.mocks.set(found.id, mock);
    this.registry.unmocked.delete(found.id);
    tellHost(() => (actingFor(this.modules) ? found.replace(mock) : found.replaceForRun(mock)));
  }

  unmock(module: ModuleOfFile): void {
    const found = this.toChange(module);
    this.registry.unmocked.add(found.id);
    tellHost(() => found.keepReal());
  }

  /** In a list, since a module may have a `then`. */
  load([method, specifier]: Load, mayWait: boolean): Eventually<[unknown]> {
    const module = this.module(specifier);
    const { dialect } = this.facts;
    const { id } = module.find();
    const { mocks, unmocked } = this.registry;
    const isMocked = !unmocked.has(id) && (mocks.has(id) || (forRun.mocks.has(id) && !forRun.unmocked.has(id)));
    if (method === 'requireMock' || (method === 'require' && isMocked)) {
      const mock = this.maker.mockOf(module);
      if (!forRun.mocks.has(id) && !mocks.has(id)) unmocked.add(id);
      mocks.set(id, mock);
      return after(mock.value(mayWait), (box) => (dialect === 'vi' ? [mock.namespace()] : box));
    }
    return after(module.loadReal(mayWait), ([real]) => {
      if (method === 'createMockFromModule') return [this.maker.automock(module, real, dialect)];
      return [dialect === 'jest' ? module.asRequired(real) : real];
    });
  }

  loadNow(load: Load): unknown {
    if (this.facts.preloads) {
      const outcome = this.preloaded.get(load.join());
      if (outcome) return outcome();
    } else {
      const box = this.load(load, false);
      if (!isPromise(box)) return (box as [unknown])[0];
    }
    throw errors.moduleIsNotReady(this.module(load[1]), load[0]);
  }

  async preload(loads: readonly Load[]): Promise<void> {
    await inTurn(loads, async (load) => {
      const isAutomock = load[0] === 'createMockFromModule';
      const module = this.module(load[1]);
      try {
        const [value] = await (isAutomock ? module.loadReal(true) : this.load(load, true));
        this.preloaded.set(load.join(), () => (isAutomock ? this.maker.automock(module, value, 'jest') : value));
      } catch (error) {
        this.preloaded.set(load.join(), () => {
          throw error;
        });
      }
    });
  }

  private toChange(module: ModuleOfFile): FoundModule {
    const { modules } = this;
    const file = actingFor(modules);
    const importer = file ? undefined : importingTestFile(modules.host);
    if (importer) throw helperOfSharedFile(module, importer);
    const isOutOfReach = file && !modules.owner && !file.host.adopt && currentRun()?.runner.files === 'together';
    if (isOutOfReach) throw errors.setUpCannotReach(module);
    return module.find();
  }
}

function tellHost(step: () => Eventually<void>): void {
  const done = after(pending, step);
  if (!isPromise(done)) return;
  const mine: Promise<void> = (done as Promise<void>).finally(() => void (pending === mine && (pending = undefined)));
  pending = mine;
}
