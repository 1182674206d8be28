import { isObject } from '../values/kinds';
import { bypassesOf } from './bypasses';
import { sight, subpathKeys } from './holders';
import type { Target } from './layers';
import { loadedModules } from './loaded-modules';
import type { Mock } from './mock';
import type { MockedModule } from './mocked-module';
import { addSwap, link, removeSwap, swapsOn, unlink, type Swap } from './swap-table';

/** One value that the export has had, with the objects from which importers take it. */
interface Edition {
  value: unknown;
  holders: object[];
}

/** The first is what the test file itself imported. Of the later ones only the last few are likely to be in use. */
const LATER_EDITIONS = 3;

/** An export that has an identity: a function, a class or an object. It is replaced where it is read. */
export class Export implements Target {
  readonly label: string;
  readonly needsStandIn = true;
  readonly twins: readonly string[];
  /** How many compiled importers had loaded before the mock was declared. */
  readonly earlierImporters: number;
  private editions: Edition[];
  private swap: Swap | undefined;

  constructor(
    readonly module: MockedModule,
    readonly name: string,
  ) {
    this.label = `'${name}' of ${module.label}`;
    this.twins = module.twinsOf(name);
    this.earlierImporters = loadedModules.importers - (module.origin.ownImporters ?? 0);
    const { firstEdition } = module;
    this.editions = [editionOf(firstEdition && isObject(firstEdition.get(name)) ? firstEdition : module, name)];
    this.takeUpEdition();
  }

  original(): unknown {
    return this.editions[this.editions.length - 1]?.value;
  }

  layers(): readonly Mock[] {
    return swapsOn(this.original(), this.name).map(({ mock }) => mock);
  }

  place(mock: Mock): void {
    const { name, twins, module } = this;
    const { refresh, reload } = module.updating(() => this.takeUpEdition());
    const [, subpath] = /^[\w:-]+\/(\w+)$/.exec(module.origin.specifier ?? '') ?? [];
    if (subpath) subpathKeys.add(subpath);
    this.takeUpEdition();
    this.swap = { mock, name, twins, refresh, reload, follow: () => this.takeUpEdition() };
    addSwap(this.swap);
    this.linkEditions(1);
  }

  remove(): void {
    this.linkEditions(-1);
    if (this.swap) removeSwap(this.swap);
    this.swap = undefined;
  }

  bypasses(): string[] {
    return bypassesOf(this);
  }

  private takeUpEdition(): void {
    const value = this.module.get(this.name);
    if (!isObject(value) || this.editions.some((edition) => edition.value === value)) return;
    this.linkEditions(-1);
    const [first, ...later] = [...this.editions, editionOf(this.module, this.name)];
    this.editions = [first as Edition, ...later.slice(-LATER_EDITIONS)];
    this.linkEditions(1);
  }

  private linkEditions(step: 1 | -1): void {
    if (!this.swap) return;
    for (const { value, holders } of this.editions) {
      for (const holder of holders) sight(holder, true).mocks += step;
      (step === 1 ? link : unlink)(value, this.swap);
    }
  }
}

function editionOf(module: MockedModule, name: string): Edition {
  return { value: module.get(name), holders: module.holdersOf(name) };
}
