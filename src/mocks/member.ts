import { isSpy } from '../spy/state';
import { isObject, type Bag } from '../values/kinds';
import { prototypeChain } from '../values/prototype-chain';
import { cannotReplace, cannotRestore, noFunction, noHolder, spiedAlready } from './member-errors';
import { addLayer, removeLayer, topOf, type Target } from './layers';
import type { Mock } from './mock';
import { isComponentObject } from './react';
import { mockBehind } from './stand-in';

/** A member that is replaced, with what it takes to put it back. */
interface Slot {
  original: unknown;
  /** Absent if the member was inherited. */
  descriptor: PropertyDescriptor | undefined;
  /** Its property could not be redefined, so its setter was used. */
  assigned: boolean;
  mocks: Mock[];
}

const slots = new WeakMap<object, Map<PropertyKey, Slot>>();

/** A member of an object, which is replaced in the object itself. */
export class Member implements Target {
  readonly label: string;
  readonly needsStandIn = false;

  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    private readonly acceptsComponents: boolean,
  ) {
    this.label = `'${String(key)}'`;
  }

  original(): unknown {
    if (!isObject(this.holder)) throw noHolder(this.label, this.holder);
    const value = (this.slot() ?? { original: this.holder[this.key] }).original;
    const isMockable = typeof value === 'function' || (this.acceptsComponents && isComponentObject(value));
    if (isMockable) return value;
    throw noFunction(this.label, value);
  }

  layers(): readonly Mock[] {
    return this.slot()?.mocks ?? [];
  }

  place(mock: Mock): void {
    const { holder, key } = this;
    const original = this.original();
    // Declared mocks nest. Two spies that know nothing of each other would restore each other.
    const nests = mock.lifetime !== 'clean-up' && this.layers().every(({ lifetime }) => lifetime !== 'clean-up');
    if (this.slot() ? !nests : isSpy(original) && !mockBehind(original)) throw spiedAlready(this.label, holder[key]);
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
    const slot = this.slot() ?? { original, descriptor, assigned: false, mocks: [] };
    const mocks = [...slot.mocks];
    addLayer(mocks, mock, (layer) => layer);
    if (!this.write(slot, topOf(mocks)?.value)) throw cannotReplace(this.label);
    slot.mocks = mocks;
    slots.set(holder, (slots.get(holder) ?? new Map()).set(key, slot));
  }

  remove(mock: Mock): void {
    const { holder, key } = this;
    const slot = this.slot();
    if (!slot) return;
    removeLayer(slot.mocks, mock);
    const next = topOf(slot.mocks);
    if (!next) slots.get(holder)?.delete(key);
    if (!(next ? this.write(slot, next.value) : this.putBack(slot))) throw cannotRestore(this.label);
  }

  private slot(): Slot | undefined {
    return slots.get(this.holder)?.get(this.key);
  }

  private write(slot: Slot, value: unknown): boolean {
    const { holder, key } = this;
    const { descriptor } = slot;
    const isData = descriptor !== undefined && 'value' in descriptor;
    const enumerable = descriptor?.enumerable ?? false;
    const replacement = isData ? { value } : { value, enumerable, writable: true, configurable: true };
    if (!slot.assigned && Reflect.defineProperty(holder, key, replacement) && holder[key] === value) return true;
    if (!slot.assigned) this.putBack(slot);
    const found = prototypeChain(holder).map((owner) => Reflect.getOwnPropertyDescriptor(owner, key));
    const isProxied = !found.some(Boolean);
    slot.assigned = (isProxied || found.find(Boolean)?.set !== undefined) && Reflect.set(holder, key, value);
    if (slot.assigned && holder[key] === value) return true;
    if (slot.assigned) this.putBack(slot);
    return false;
  }

  private putBack({ original, descriptor, assigned }: Slot): boolean {
    const { holder, key } = this;
    if (assigned) return Reflect.set(holder, key, original);
    return descriptor ? Reflect.defineProperty(holder, key, descriptor) : Reflect.deleteProperty(holder, key);
  }
}
