import { compareScopes } from '../../scopes/precedence';
import type { Scope } from '../../scopes/scope';
import type { Callable } from '../../spy/replacement';
import type { SpyState } from '../../spy/state';

/** `scope`: while its scope is held. `tests`: in each test of its scope. `clean-up`: from now to the next clean-up. */
export type Lifetime = 'scope' | 'tests' | 'clean-up';

/** The spy of a mock, as another mock of the same thing sees it. */
export interface Responder {
  readonly state: SpyState;
  answer(receiver: unknown, args: unknown[], newTarget: Callable | undefined): unknown;
  /** Another mock of the same scope has been put above it. */
  hideBehind(other: Responder): void;
}

/** A mock, as one of several that may be in place on one thing. */
export interface Layer {
  readonly scope: Scope;
  /** Its place among all mocks, in the order of declaration. */
  readonly sequence: number;
  readonly lifetime: Lifetime;
  /** What takes the target's place. */
  readonly value: unknown;
  /** Absent if the replacement is a plain value. */
  readonly responder: Responder | undefined;
  /** A getter gives the value anew for each read. */
  readonly isLive: boolean;
  /** The value, for an importer that reads it. */
  handOut(): unknown;
}

/** The thing that a mock replaces: a member of an object, an export, or the variable behind a constant. */
export interface Target {
  /** For messages: `'charge' of './payments'`. */
  readonly label: string;
  /** Importers may keep what they read, so the mock goes on answering for the export after it has ended. */
  readonly needsStandIn: boolean;
  /** Throws if there is nothing that could be replaced. */
  original(): unknown;
  /** Changes nothing if it throws. */
  place(layer: Layer): void;
  remove(layer: Layer): void;
  /** The mocks that are in place on the same thing. The last one is in force. */
  layers(): readonly Layer[];
  /** Whether other code had replaced the layer's value when the mock ended, and so may still call it. */
  isLeftBehind?(layer: Layer): boolean;
  /** Absent where every call goes through the replaced thing anyway. */
  reachInternalCalls?(wanted: boolean): void;
  /** The ways in which a call may have passed a mock of it by. */
  bypasses?(): string[];
}

/** The mock of the scope that wins goes on top, and among equals the later one, in whichever order they were placed. */
export function addLayer<Item>(items: Item[], item: Item, layerOf: (item: Item) => Layer): void {
  const { scope, sequence } = layerOf(item);
  const index = items
    .map(layerOf)
    .findIndex((other) => (compareScopes(other.scope, scope) || other.sequence - sequence) > 0);
  items.splice(index === -1 ? items.length : index, 0, item);
}

export function removeLayer<Item>(items: Item[], item: Item): void {
  if (items.includes(item)) items.splice(items.indexOf(item), 1);
}

export function topOf<Item>(items: readonly Item[]): Item | undefined {
  return items[items.length - 1];
}
