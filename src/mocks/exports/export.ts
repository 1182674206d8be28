import { isObject } from '../../values/kinds';
import type { Layer, Target } from '../core/layers';
import { bypassesOf } from './bypasses';
import { noteValue, subpathKeys } from './holders';
import { loadedModules } from './loaded-modules';
import type { MockedModule } from './mocked-module';
import { addSwap, link, removeSwap, swapsOn, unlink, type Swap } from './swap-table';

/** One value that the export has had, with the objects from which importers take it. */
interface Instance {
  value: unknown;
  holders: object[];
}

/** The first is what the test file itself imported. Of the later ones only the last few are likely to be in use. */
const LATER_INSTANCES = 3;

/** An export that has an identity: a function, a class or an object. It is replaced where it is read. */
export class Export implements Target {
  readonly label: string;
  readonly needsStandIn = true;
  readonly twins: readonly string[];
  /** How many compiled importers had loaded before the mock was declared. */
  readonly earlierImporters: number;
  private instances: Instance[];
  private swap: Swap | undefined;

  constructor(
    readonly module: MockedModule,
    readonly name: string,
  ) {
    this.label = `'${name}' of ${module.label}`;
    this.twins = module.twinsOf(name);
    this.earlierImporters = loadedModules.importers - (module.origin.ownImporters ?? 0);
    const { firstInstance } = module;
    this.instances = [instanceOf(firstInstance && isObject(firstInstance.get(name)) ? firstInstance : module, name)];
    this.takeUpInstance();
  }

  original(): unknown {
    return this.instances[this.instances.length - 1]?.value;
  }

  layers(): readonly Layer[] {
    return swapsOn(this.original(), this.name).map(({ mock }) => mock);
  }

  place(mock: Layer): void {
    const { name, twins, module } = this;
    const { refresh, reload } = module.updating(() => this.takeUpInstance());
    const [, subpath] = /^[\w:-]+\/(\w+)$/.exec(module.origin.specifier ?? '') ?? [];
    if (subpath) subpathKeys.add(subpath);
    this.takeUpInstance();
    this.swap = { mock, name, twins, refresh, reload, follow: () => this.takeUpInstance() };
    addSwap(this.swap);
    this.linkInstances(1);
  }

  remove(): void {
    this.linkInstances(-1);
    if (this.swap) removeSwap(this.swap);
    this.swap = undefined;
  }

  bypasses(): string[] {
    return bypassesOf(this);
  }

  private takeUpInstance(): void {
    const value = this.module.get(this.name);
    if (!isObject(value) || this.instances.some((instance) => instance.value === value)) return;
    this.linkInstances(-1);
    const [first, ...later] = [...this.instances, instanceOf(this.module, this.name)];
    this.instances = [first as Instance, ...later.slice(-LATER_INSTANCES)];
    this.linkInstances(1);
  }

  private linkInstances(step: 1 | -1): void {
    if (!this.swap) return;
    for (const { value, holders } of this.instances) {
      for (const holder of holders) noteValue(holder, true).mocks += step;
      (step === 1 ? link : unlink)(value, this.swap);
    }
  }
}

function instanceOf(module: MockedModule, name: string): Instance {
  return { value: module.get(name), holders: module.holdersOf(name) };
}
