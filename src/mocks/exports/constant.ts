import type { ConstantAccess } from '../../../rewrite/contract';
import type { Bag } from '../../values/kinds';
import { topOf, type Layer, type Target } from '../core/layers';
import { constantCannotBeSwapped } from './errors';
import { knownConstants } from './loaded-modules';
import type { MockedModule } from './mocked-module';
import { ownDescriptor } from './namespaces';
import { addSwap, removeSwap, type Swap } from './swap-table';
import { assign, byExport, unassign, type Variable } from './variables';

const byAccess = new WeakMap<ConstantAccess, Variable>();

/** An export that holds a primitive. It has no identity by which a read could know it, so its variable is assigned. */
export class Constant implements Target {
  readonly label: string;
  readonly needsStandIn = false;
  /** One for each instance of the module, the latest last. */
  private variables: Variable[];
  private swap: Swap | undefined;

  constructor(
    private readonly module: MockedModule,
    private readonly name: string,
  ) {
    this.label = `'${name}' of ${module.label}`;
    const variable = variableBehind(module, name);
    if (!variable) throw constantCannotBeSwapped(module, name);
    const first = module.firstInstance && variableBehind(module.firstInstance, name);
    this.variables = first && first !== variable ? [first, variable] : [variable];
  }

  original(): unknown {
    const { mocks, original, access } = topOf(this.variables) as Variable;
    return mocks.length > 0 ? original : access[0]();
  }

  layers(): readonly Layer[] {
    return topOf(this.variables)?.mocks ?? [];
  }

  place(mock: Layer): void {
    const { module, name } = this;
    const { refresh, reload } = module.updating(() => this.takeUpInstance());
    addSwap((this.swap = { mock, name, twins: [], refresh, reload, isConstant: true }));
    for (const variable of this.variables) assign(variable, mock);
  }

  remove(mock: Layer): void {
    if (this.swap) removeSwap(this.swap);
    this.swap = undefined;
    for (const variable of this.variables) unassign(variable, mock);
    this.variables = this.variables.filter((_, index, all) => index === 0 || index === all.length - 1);
  }

  private takeUpInstance(): void {
    const variable = variableBehind(this.module, this.name);
    if (!this.swap || !variable || this.variables.includes(variable)) return;
    this.variables.push(variable);
    assign(variable, this.swap.mock);
  }
}

function variableBehind(module: MockedModule, name: string): Variable | undefined {
  const { identity } = module;
  if (!identity) return undefined;
  const known = byExport.get(identity) ?? new Map<string, Variable>();
  byExport.set(identity, known);
  if (!known.has(name)) {
    const candidates = [...knownConstants(), ...module.holdersOf(name).flatMap((holder) => propertyOf(holder, name))];
    const access = candidates.find((candidate) => isBehind(candidate, module, name));
    if (!access) return undefined;
    byAccess.set(access, byAccess.get(access) ?? { access, original: undefined, mocks: [], copies: new Map() });
    known.set(name, byAccess.get(access) as Variable);
  }
  return known.get(name);
}

/** Writes a marker, and looks whether the export shows it. */
function isBehind([get, set]: ConstantAccess, module: MockedModule, name: string): boolean {
  const value = module.get(name);
  const marker = Symbol();
  try {
    if (!Object.is(get(), value)) return false;
    set(marker);
  } catch {
    return false;
  }
  const shows = module.get(name) === marker;
  set(value);
  return shows;
}

/** In CommonJS and JSON the property is the variable. A getter only passes on one that is elsewhere. */
function propertyOf(holder: Bag, name: string): ConstantAccess[] {
  if (!('value' in (ownDescriptor(holder, name) ?? {}))) return [];
  return [[() => holder[name], (value) => void Object.defineProperty(holder, name, { value })]];
}
