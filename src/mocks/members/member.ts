import { isSpy } from '../../spy/state';
import { isObject, type Bag } from '../../values/kinds';
import { addLayer, removeLayer, topOf, type Layer, type Target } from '../core/layers';
import { isComponentObject } from '../core/react';
import { isStandIn } from '../core/stand-in';
import { cannotReplace, cannotRestore, noFunction, noHolder, spiedAlready } from './errors';
import { clearEndedSpies, leaveBehind } from './left-behind';
import { Slot } from './slot';

/** A member has more than one slot if it was mocked again after other code had replaced the first mock. */
const slots = new WeakMap<object, Map<PropertyKey, Slot[]>>();

/** A member of an object, which is replaced in the object itself. Each mock has one of its own. */
export class Member implements Target {
  readonly label: string;
  readonly needsStandIn = false;
  /** Where its mock is, or last was. */
  private slot: Slot | undefined;
  private endedUnderOtherCode = false;

  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    private readonly acceptsComponents: boolean,
  ) {
    this.label = `'${String(key)}'`;
  }

  original(): unknown {
    if (!isObject(this.holder)) throw noHolder(this.label, this.holder);
    clearEndedSpies();
    const value = (this.slotInForce() ?? { original: this.holder[this.key] }).original;
    const isMockable = typeof value === 'function' || (this.acceptsComponents && isComponentObject(value));
    if (isMockable) return value;
    throw noFunction(this.label, value);
  }

  layers(): readonly Layer[] {
    const isOwnInUse = this.endedUnderOtherCode || this.slot?.layers.length;
    return (isOwnInUse ? this.slot : this.slotInForce())?.layers ?? [];
  }

  place(layer: Layer): void {
    const { holder, key } = this;
    const original = this.original();
    const known = this.slotInForce();
    const isTaken = known
      ? !known.layers.every((other) => nests(layer, other))
      : isSpy(original) && !isStandIn(original);
    if (isTaken) throw spiedAlready(this.label, holder[key]);
    const slot = known ?? new Slot(holder, key, original);
    const layers = [...slot.layers];
    addLayer(layers, layer, (each) => each);
    if (!slot.write(topOf(layers)?.value)) throw cannotReplace(this.label);
    slot.layers = layers;
    this.slot = slot;
    this.endedUnderOtherCode = false;
    if (!known) slots.set(holder, (slots.get(holder) ?? new Map()).set(key, [...this.slots(), slot]));
  }

  remove(layer: Layer): void {
    const { slot } = this;
    if (!slot) return;
    removeLayer(slot.layers, layer);
    if (slot.layers.length === 0) removeLayer(this.slots(), slot);
    this.endedUnderOtherCode = slot.isOverwritten;
    if (this.endedUnderOtherCode) leaveBehind(slot);
    else if (!slot.update()) throw cannotRestore(this.label);
  }

  isLeftBehind(): boolean {
    if (this.endedUnderOtherCode) clearEndedSpies();
    return this.endedUnderOtherCode;
  }

  private slots(): Slot[] {
    return slots.get(this.holder)?.get(this.key) ?? [];
  }

  private slotInForce(): Slot | undefined {
    return this.slots().find((slot) => !slot.isOverwritten);
  }
}

/** Declared mocks nest. Two spies that know nothing of each other would restore each other. */
function nests(layer: Layer, other: Layer): boolean {
  return other.scope.kind === 'fixture' || (layer.lifetime !== 'clean-up' && other.lifetime !== 'clean-up');
}
