import { topOf, type Layer, type Target } from '../core/layers';
import { constantCannotBeSwapped } from './errors';
import { noteValue } from './holders';
import type { MockedModule } from './mocked-module';
import { Reach } from './routes/mock-reach';
import { isData, isPackage } from './routes/module-ids';
import { addSwap, removeSwap } from './swap-table';
import { layersAt, link, unlink, type Swap } from './swaps';
import { variableBehind } from './variable-search';
import { assign, unassign, type Variable } from './variables';

/**
 * An export that holds a primitive. It has no identity, so its variable is assigned. Where it has none, or importers
 * have a copy, it is replaced in the reads that give its value and lead to its module.
 */
export class Constant implements Target {
  readonly label: string;
  readonly needsStandIn = false;
  private readonly reach: Reach;
  /** A compiled ES module declares it, so every importer sees what is assigned. */
  private readonly isDeclared: boolean;
  /** One for each instance of the module, the latest last. */
  private variables: Variable[];
  private swap: Swap | undefined;
  private links: { values: unknown[]; holders: object[] } = { values: [], holders: [] };

  constructor(
    private readonly module: MockedModule,
    private readonly name: string,
  ) {
    this.label = `'${name}' of ${module.label}`;
    const variable = variableBehind(module, name);
    const first = module.firstInstance && variableBehind(module.firstInstance, name);
    this.variables = [...new Set([first, variable])].filter((each) => each !== undefined);
    this.isDeclared = variable?.isProperty === false;
    this.reach = new Reach({ module: module.id, name, kind: this.isDeclared ? 'variable' : 'primitive', twins: [] });
    const { compiled, module: id } = this.reach.declaration;
    // The user can compile such a file, and its own code then sees the mock too.
    if (!variable && !compiled && !isPackage(id) && !isData(id)) throw constantCannotBeSwapped(module, name);
  }

  original(): unknown {
    const variable = topOf(this.variables);
    if (!variable) return this.module.get(this.name);
    return variable.mocks.length > 0 ? variable.original : variable.access[0]();
  }

  layers(): readonly Layer[] {
    return topOf(this.variables)?.mocks ?? layersAt(this.original(), this.module.id, this.name);
  }

  place(mock: Layer): void {
    const { module, name, reach, variables } = this;
    const { refresh, reload } = module.updating(() => this.takeUpInstance());
    const isOverwritten = (): boolean => (topOf(topOf(this.variables)?.mocks ?? []) ?? mock) !== mock;
    const values = new Set([...(this.isDeclared ? [] : [this.original()]), ...(mock.isLive ? [mock.value] : [])]);
    const holders = module.holdersOf(name);
    addSwap((this.swap = { mock, name, reach, refresh, reload, isConstant: true, isOverwritten }));
    for (const variable of variables) assign(variable, mock);
    const isStale = (holder: Record<string, unknown>): boolean => mock.isLive || !Object.is(holder[name], mock.value);
    this.links = { values: [...values], holders: holders.filter(isStale) };
    this.linkReads(this.swap, 1);
  }

  remove(mock: Layer): void {
    if (this.swap) {
      this.linkReads(this.swap, -1);
      removeSwap(this.swap);
    }
    this.swap = undefined;
    for (const variable of this.variables) unassign(variable, mock);
    this.variables = this.variables.filter((_, index, all) => index === 0 || index === all.length - 1);
  }

  private linkReads(swap: Swap, step: 1 | -1): void {
    for (const holder of this.links.holders) noteValue(holder, true).mocks += step;
    for (const value of this.links.values) (step === 1 ? link : unlink)(value, swap);
  }

  private takeUpInstance(): void {
    const variable = variableBehind(this.module, this.name);
    if (!this.swap || !variable || this.variables.includes(variable)) return;
    this.variables.push(variable);
    assign(variable, this.swap.mock);
  }
}
