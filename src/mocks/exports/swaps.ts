import { addLayer, removeLayer, type Layer } from '../core/layers';
import { MOST_ALIASES, NEVER, type Reach } from './routes/mock-reach';

/** A mock of an export that is in place. */
export interface Swap {
  readonly mock: Layer;
  readonly name: string;
  readonly reach: Reach;
  /** Its variable is assigned, so no read tells that its module has been loaded again. */
  readonly isConstant?: boolean;
  /** It only has modules capture a stand-in, and so gives way to any other mock that reaches a read. */
  readonly isPlaceholder?: boolean;
  /** Another mock has been assigned to the variable. */
  isOverwritten?(): boolean;
  /** Looks whether the export has become another value: it may be reassigned, or its module loaded again. */
  refresh(): void;
  /** Looks only whether it was reassigned, which costs little. */
  follow?(): void;
  /** The same as `refresh`, where loading the module again takes time. */
  reload(): Promise<unknown> | undefined;
}

/** By the exported value, so that whatever path an importer has taken to it leads here. */
export const swapsByValue = new Map<unknown, Swap[]>();

export const links = {
  /** Changes whenever the answer to "does this module hold something mocked?" may have. */
  version: 0,
  /** While there are none, the read of a primitive needs no look-up. */
  primitives: 0,
};

export function link(value: unknown, swap: Swap): void {
  const swaps = swapsByValue.get(value) ?? [];
  addLayer(swaps, swap, ({ mock }) => mock);
  swapsByValue.set(value, swaps);
  if (swap.isConstant) links.primitives++;
  links.version++;
}

export function unlink(value: unknown, swap: Swap): void {
  const swaps = swapsByValue.get(value) ?? [];
  removeLayer(swaps, swap);
  if (swaps.length === 0) swapsByValue.delete(value);
  if (swap.isConstant) links.primitives--;
  links.version++;
}

/** An alias's own mock wins over that of its origin. Among equals the top layer wins. */
export function swapInForce(swaps: readonly Swap[], module: string, name: string): Swap | undefined {
  let nearest: Swap | undefined;
  let least = NEVER;
  for (let index = swaps.length - 1; index >= 0 && least > 0; index--) {
    const swap = swaps[index] as Swap;
    const distance = swap.reach.distanceOf(module, name) + (swap.isPlaceholder ? MOST_ALIASES + 2 : 0);
    if (distance < least && !swap.isOverwritten?.()) [nearest, least] = [swap, distance];
  }
  return nearest;
}

/** The mocks that are declared on the export at this address, from the bottom up. */
export function layersAt(value: unknown, module: string, name: string): Layer[] {
  const swaps = swapsByValue.get(value) ?? [];
  return swaps.filter(({ reach }) => reach.distanceOf(module, name) === 0).map(({ mock }) => mock);
}
