import type { ConstantAccess } from '../../../rewrite/contract';
import { isObject } from '../../values/kinds';
import { topOf, type Layer, type Target } from '../core/layers';
import { bypassesOf } from './bypasses';
import { internalCallsNeedCompiling } from './errors';
import { noteValue, subpathKeys } from './holders';
import { addCallee, removeCallee, updateInternalCalls, type Callee, type Redirect } from './internal-calls';
import { loadedModules, settersOf } from './loaded-modules';
import type { MockedModule } from './mocked-module';
import { Reach } from './routes/mock-reach';
import { copiesOf } from './second-copies';
import { addSwap, removeSwap } from './swap-table';
import { layersAt, link, swapInForce, swapsByValue, unlink, type Swap } from './swaps';
import { variableBehind } from './variable-search';

/** One value that the export has had, with the objects from which importers take it. */
interface Instance {
  value: unknown;
  holders: object[];
}

/** The first is what the test file itself imported. Of the later ones only the last few are likely to be in use. */
const LATER_INSTANCES = 3;

/** An export that has an identity: a function, a class or an object. It is replaced where it is read. */
export class Export implements Target, Callee {
  readonly label: string;
  readonly needsStandIn = true;
  readonly twins: readonly string[];
  /** How many compiled importers had loaded before the mock was declared. */
  readonly earlierImporters: number;
  internalCalls: boolean | undefined;
  private readonly reach: Reach;
  private readonly hasCopies: boolean;
  private instances: Instance[];
  private copies: Instance[] = [];
  private swap: Swap | undefined;
  private wasPlaced = false;

  constructor(
    readonly module: MockedModule,
    readonly name: string,
    private readonly isPlaceholder = false,
  ) {
    this.label = `'${name}' of ${module.label}`;
    this.twins = module.twinsOf(name);
    this.reach = new Reach({ module: module.id, name, kind: 'identity', twins: this.twins });
    this.earlierImporters = loadedModules.importers - (module.origin.ownImporters ?? 0);
    this.hasCopies = module.isImportedCommonJs();
    const { firstInstance } = module;
    this.instances = [instanceOf(firstInstance && isObject(firstInstance.get(name)) ? firstInstance : module, name)];
    this.takeUpInstance();
  }

  get isOrigin(): boolean {
    return this.reach.declaration.entry?.kind !== 'alias';
  }

  original(): unknown {
    const { instances } = this;
    // No read tells that the export has gone back to a value that it had before.
    const now = instances.length > 1 && this.module.get(this.name);
    return (instances.find(({ value }) => value === now) ?? topOf(instances))?.value;
  }

  layers(): readonly Layer[] {
    const { module, name } = this;
    const own = layersAt(this.original(), module.id, name);
    // The stand-in of an alias that has no mock of its own goes on as the alias does: it follows the origin.
    const inForce = this.wasPlaced && swapInForce(swapsByValue.get(this.original()) ?? [], module.id, name)?.mock;
    return !inForce || inForce === topOf(own) ? own : [...own.filter((mock) => mock !== inForce), inForce];
  }

  place(mock: Layer): void {
    const { name, reach, module, isPlaceholder } = this;
    const { refresh, reload } = module.updating(() => this.takeUpInstance());
    const [, subpath] = /^[\w:-]+\/(\w+)$/.exec(module.origin.specifier ?? '') ?? [];
    if (subpath) subpathKeys.add(subpath);
    this.takeUpInstance();
    this.wasPlaced = true;
    this.swap = { mock, name, reach, isPlaceholder, refresh, reload, follow: () => this.takeUpInstance() };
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

  reachInternalCalls(wanted: boolean): void {
    const isCompiled = this.reach.declaration.compiled || settersOf(this.original()).length > 0;
    if (wanted && !isCompiled) throw internalCallsNeedCompiling(this.module, this.name);
    this.internalCalls = wanted;
    updateInternalCalls();
  }

  redirectsOf(original: unknown): Redirect[] {
    const { module, name } = this;
    const { compiled, module: id } = this.reach.declaration;
    const setters = settersOf(original).filter((setter) => !compiled || setter.module === id);
    const instance = [module, module.firstInstance].find((each) => each?.get(name) === original);
    // In CommonJS the property is a second way to the export, beside the local name.
    const mayHaveVariable = compiled ? setters.length === 0 || compiled.contents.isCommonJs : !module.isPackage;
    const variable = mayHaveVariable && instance && variableBehind(instance, name);
    const accesses = setters.map(({ set }): ConstantAccess => [() => undefined, set]);
    return [...accesses, ...(variable ? [variable.access] : [])].map(([get, set]) => (standIn) => {
      set(standIn);
      const assigned = get();
      // The module may have assigned the variable since.
      return () => void (get() === assigned && set(original));
    });
  }

  private takeUpInstance(): void {
    const isNew = (value: unknown): boolean =>
      isObject(value) && ![...this.instances, ...this.copies].some((instance) => instance.value === value);
    if (isNew(this.module.get(this.name))) {
      const [first, ...later] = [...this.instances, instanceOf(this.module, this.name)];
      this.relink(() => (this.instances = [first as Instance, ...later.slice(-LATER_INSTANCES)]));
    }
    const copies = this.hasCopies ? [...new Set(copiesOf(this.reach.declaration))].filter(isNew) : [];
    if (copies.length === 0) return;
    const all = [...this.copies, ...copies.map((value) => ({ value, holders: [] }))];
    this.relink(() => (this.copies = all.slice(-2 * LATER_INSTANCES)));
  }

  private relink(change: () => void): void {
    this.linkInstances(-1);
    change();
    this.linkInstances(1);
  }

  private linkInstances(step: 1 | -1): void {
    if (!this.swap) return;
    const instances = [...this.instances, ...this.copies];
    for (const { value, holders } of instances) {
      for (const holder of holders) noteValue(holder, true).mocks += step;
      (step === 1 ? link : unlink)(value, this.swap);
    }
    for (const { value } of instances) (step === 1 ? addCallee : removeCallee)(value, this, this.swap.mock);
  }
}

function instanceOf(module: MockedModule, name: string): Instance {
  return { value: module.get(name), holders: module.holdersOf(name) };
}
