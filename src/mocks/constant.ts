import type { ConstantAccess } from '../../rewrite/contract';
import { isObject, peek, type Bag } from '../values/kinds';
import { constantCannotBeSwapped } from './errors';
import { addLayer, removeLayer, topOf, type Target } from './layers';
import { knownConstants } from './loaded-modules';
import type { Mock } from './mock';
import type { MockedModule } from './mocked-module';
import { isEsModule, ownDescriptor } from './namespaces';
import { addSwap, removeSwap, type Swap } from './swap-table';

/** Where the value of an export is kept. */
interface Variable {
  access: ConstantAccess;
  /** What it held before the first of `mocks`. */
  original: unknown;
  mocks: Mock[];
  /** The objects that hold a copy of it, each with the key. They are assigned along with it until the mocks end. */
  copies: Map<object, string>;
}

const byAccess = new WeakMap<ConstantAccess, Variable>();
const byExport = new WeakMap<object, Map<string, Variable>>();
const replaced = new Set<Variable>();

/** An export that holds a primitive. It has no identity by which a read could know it, so its variable is assigned. */
export class Constant implements Target {
  readonly label: string;
  readonly needsStandIn = false;
  /** One for each edition of the module, the latest last. */
  private variables: Variable[];
  private swap: Swap | undefined;

  constructor(
    private readonly module: MockedModule,
    private readonly name: string,
  ) {
    this.label = `'${name}' of ${module.label}`;
    const variable = variableBehind(module, name);
    if (!variable) throw constantCannotBeSwapped(module, name);
    const first = module.firstEdition && variableBehind(module.firstEdition, name);
    this.variables = first && first !== variable ? [first, variable] : [variable];
  }

  original(): unknown {
    const { mocks, original, access } = topOf(this.variables) as Variable;
    return mocks.length > 0 ? original : access[0]();
  }

  layers(): readonly Mock[] {
    return topOf(this.variables)?.mocks ?? [];
  }

  place(mock: Mock): void {
    const { module, name } = this;
    const { refresh, reload } = module.updating(() => this.takeUpEdition());
    addSwap((this.swap = { mock, name, twins: [], refresh, reload, isConstant: true }));
    for (const variable of this.variables) assign(variable, mock);
  }

  remove(mock: Mock): void {
    if (this.swap) removeSwap(this.swap);
    this.swap = undefined;
    for (const variable of this.variables) unassign(variable, mock);
    this.variables = this.variables.filter((_, index, all) => index === 0 || index === all.length - 1);
  }

  private takeUpEdition(): void {
    const variable = variableBehind(this.module, this.name);
    if (!this.swap || !variable || this.variables.includes(variable)) return;
    this.variables.push(variable);
    assign(variable, this.swap.mock);
  }
}

/** Whether the export holds a mock's value in place of a primitive. */
export function isReplacedConstant({ identity }: MockedModule, name: string): boolean {
  return Boolean(identity && byExport.get(identity)?.get(name)?.mocks.length);
}

/** What a copy of a primitive would hold had it been taken from `holder` now, if that is a mock's value. */
export function currentConstant(copy: unknown, name: string, holder: unknown): unknown {
  if (replaced.size === 0) return copy;
  keepCopyInStep(holder);
  const value = peek(holder, name);
  if (Object.is(value, copy)) return copy;
  for (const variable of replaced) {
    if (hasHeld(variable, copy) && Object.is(topOf(variable.mocks)?.value, value)) return value;
  }
  return copy;
}

/** Babel's namespace of a CommonJS module is a copy, made once, that has the module as its `default`. */
export function keepCopyInStep(namespace: unknown): void {
  const module: unknown = replaced.size > 0 && ownDescriptor(namespace, 'default')?.value;
  if (!isObject(module) || module === namespace || isEsModule(namespace)) return;
  for (const [name, variable] of byExport.get(module) ?? []) {
    const copy = ownDescriptor(namespace, name);
    if (!replaced.has(variable) || !copy?.writable || !hasHeld(variable, copy.value)) continue;
    variable.copies.set(namespace as object, name);
    Reflect.set(namespace as object, name, topOf(variable.mocks)?.value);
  }
}

function hasHeld({ original, mocks }: Variable, value: unknown): boolean {
  return Object.is(original, value) || mocks.some((mock) => Object.is(mock.value, value));
}

function assign(variable: Variable, mock: Mock): void {
  if (variable.mocks.length === 0) variable.original = variable.access[0]();
  addLayer(variable.mocks, mock, (layer) => layer);
  replaced.add(variable);
  write(variable, topOf(variable.mocks)?.value);
}

function unassign(variable: Variable, mock: Mock): void {
  removeLayer(variable.mocks, mock);
  const next = topOf(variable.mocks);
  if (!next) replaced.delete(variable);
  write(variable, next ? next.value : variable.original);
  if (!next) variable.copies.clear();
}

function write({ access: [, set], copies }: Variable, value: unknown): void {
  set(value);
  for (const [copy, name] of copies) Reflect.set(copy, name, value);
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
