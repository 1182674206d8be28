import type { ConstantAccess } from '../../../rewrite/contract';
import { isObject, peek } from '../../values/kinds';
import { addLayer, removeLayer, topOf, type Layer } from '../core/layers';
import { isEsModule, ownDescriptor } from './namespaces';

/** Where the value of an export is kept. */
export interface Variable {
  access: ConstantAccess;
  /** It is a member of an object, of which importers may have a copy. */
  isProperty: boolean;
  /** What it held before the first of `mocks`. */
  original: unknown;
  mocks: Layer[];
  /** The objects that hold a copy of it, each with the key. They are assigned along with it until the mocks end. */
  copies: Map<object, string>;
}

export const byExport = new WeakMap<object, Map<string, Variable>>();
const replaced = new Set<Variable>();

/** Whether the export holds a mock's value in place of a primitive. */
export function isReplacedConstant({ identity }: { identity: object | undefined }, name: string): boolean {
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

export function assign(variable: Variable, mock: Layer): void {
  if (variable.mocks.length === 0) variable.original = variable.access[0]();
  addLayer(variable.mocks, mock, (layer) => layer);
  replaced.add(variable);
  write(variable, topOf(variable.mocks)?.value);
}

export function unassign(variable: Variable, mock: Layer): void {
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
