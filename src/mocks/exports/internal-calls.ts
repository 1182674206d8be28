import { settings } from '../../spy/settings';
import { topOf, type Layer } from '../core/layers';
import { asDeclared, assignedStandIns, innerStandIns } from './assigned-stand-ins';
import { addReadFilter, removeReadFilter, type ReadFilter } from './swap-table';

/** Puts a value in one place through which a module calls its export, and returns how to undo that. */
export type Redirect = (standIn: unknown) => () => void;

/** A mocked export, as far as the calls inside its module go. */
export interface Callee {
  /** What its spy was configured with, if anything. */
  readonly internalCalls: boolean | undefined;
  /** It has made the value itself, and is no alias of it. */
  readonly isOrigin: boolean;
  layers(): readonly Layer[];
  redirectsOf(original: unknown): Redirect[];
}

interface Original {
  mocks: Map<Callee, Layer>;
  undo: (() => void)[];
}

const originals = new Map<unknown, Original>();

/**
 * Importers see the assigned variable too, also under a name that is not mocked, and go on as if they did not. That of an
 * alias is left, since its own module reads it as an import.
 */
const filter: ReadFilter = {
  current: (value) => (innerStandIns.get(asDeclared(value)) === value ? asDeclared(value) : value),
  standsIn: (value) => assignedStandIns.has(value),
};

export function addCallee(value: unknown, callee: Callee, mock: Layer): void {
  const original = originals.get(value) ?? { mocks: new Map(), undo: [] };
  originals.set(value, original);
  original.mocks.set(callee, mock);
  update(value, original);
}

export function removeCallee(value: unknown, callee: Callee): void {
  const original = originals.get(value);
  if (!original?.mocks.delete(callee)) return;
  update(value, original);
  if (original.mocks.size === 0) originals.delete(value);
}

/** After a change of the option. */
export function updateInternalCalls(): void {
  for (const [value, original] of originals) update(value, original);
}

function update(value: unknown, { mocks, undo }: Original): void {
  const hadAny = assignedStandIns.size > 0;
  for (const step of undo.splice(0).reverse()) step();
  const wanted = [...mocks].filter(([callee]) => callee.internalCalls ?? settings.internalCalls);
  const inForce = wanted.filter(([callee, mock]) => mock.responder && topOf(callee.layers()) === mock);
  // All places are found first: the search for a variable goes by the value that it holds.
  const plans = inForce.map(([callee, mock]) => ({ callee, standIn: mock.value, places: callee.redirectsOf(value) }));
  for (const { callee, standIn, places } of plans) {
    assignedStandIns.set(standIn, value);
    if (callee.isOrigin) innerStandIns.set(value, standIn);
    undo.push(() => void (assignedStandIns.delete(standIn), innerStandIns.delete(value)));
    undo.push(...places.map((redirect) => redirect(standIn)));
  }
  if (hadAny !== assignedStandIns.size > 0) (hadAny ? removeReadFilter : addReadFilter)(filter);
}
