import { isSpy } from '../../spy/state';
import { isObject, type Bag } from '../../values/kinds';
import { addLayer, removeLayer, topOf, type Layer, type Target } from '../core/layers';
import { isStandIn } from '../core/stand-in';
import { cannotReplace, cannotRestore, noHolder, spiedAlready } from './errors';
import { clearEndedSpies, leaveBehind } from './left-behind';
import type { Part } from './place';
import { Slot } from './slot';

/** A member has more than one slot if it was mocked again after other code had replaced the first mock. */
const slots = new WeakMap<object, Map<PropertyKey, Slot[]>>();

const NONE: readonly never[] = [];

function slotInForce(holder: object, key: PropertyKey, part: Part['name']): Slot | undefined {
  return slots
    .get(holder)
    ?.get(key)
    ?.find((slot) => slot.part === part && !slot.isOverwritten);
}

/** The value of a member, as it is without the mocks that are in its place. */
export function unmocked(holder: object, key: PropertyKey, value: unknown): unknown {
  return slotInForce(holder, key, 'value')?.original ?? value;
}

/** A member of an object, which is replaced in the object itself. Each mock has one of its own. */
export class Member implements Target {
  readonly needsStandIn = false;
  /** Where its mock is, or last was. */
  private slot: Slot | undefined;
  private endedUnderOtherCode = false;

  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    private readonly part: Part,
  ) {}

  get label(): string {
    const { name } = this.part;
    return `${name === 'value' ? '' : `the ${name}ter of `}'${String(this.key)}'`;
  }

  /** Whether the object has something there that the mock could replace. */
  get isThere(): boolean {
    return this.part.accepts(this.current());
  }

  original(): unknown {
    if (!isObject(this.holder)) throw noHolder(this.label, this.holder);
    const value = this.current();
    if (this.part.accepts(value)) return value;
    throw this.part.refusal(this.label, value);
  }

  layers(): readonly Layer[] {
    const isOwnInUse = this.endedUnderOtherCode || this.slot?.layers.length;
    return (isOwnInUse ? this.slot : this.slotInForce())?.layers ?? NONE;
  }

  place(layer: Layer): void {
    const { holder, key, part } = this;
    const known = this.slotInForce();
    const original = known?.original ?? part.read(holder, key);
    const isTaken = known
      ? !known.layers.every((other) => nests(layer, other))
      : isSpy(original) && !isStandIn(original);
    if (isTaken) throw spiedAlready(this.label, topOf(known?.layers ?? NONE)?.value ?? original);
    const slot = known ?? new Slot(part.name, part.open(holder, key, original), original);
    const layers = known ? [...known.layers] : [layer];
    if (known) addLayer(layers, layer, (each) => each);
    if (!slot.write(topOf(layers)?.value)) throw cannotReplace(this.label);
    slot.layers = layers;
    this.slot = slot;
    this.endedUnderOtherCode = false;
    if (known) return;
    const byKey = slots.get(holder) ?? new Map<PropertyKey, Slot[]>();
    if (byKey.size === 0) slots.set(holder, byKey);
    if (!byKey.get(key)?.push(slot)) byKey.set(key, [slot]);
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

  private current(): unknown {
    clearEndedSpies();
    return this.slotInForce()?.original ?? this.part.read(this.holder, this.key);
  }

  private slots(): Slot[] {
    return slots.get(this.holder)?.get(this.key) ?? [];
  }

  private slotInForce(): Slot | undefined {
    return slotInForce(this.holder, this.key, this.part.name);
  }
}

/** Declared mocks nest. Two spies that know nothing of each other would restore each other. */
function nests(layer: Layer, other: Layer): boolean {
  const lifetimes = [layer.lifetime, other.lifetime];
  return lifetimes.includes('scope') || !lifetimes.includes('clean-up');
}
