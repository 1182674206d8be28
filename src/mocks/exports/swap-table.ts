import { PENDING_MODULE, WHOLE_MODULE } from '../../../rewrite/contract';
import type { Scope } from '../../scopes/scope';
import { globalState } from '../../shared-state';
import { isObject } from '../../values/kinds';
import { addLayer, removeLayer, type Layer } from '../core/layers';
import { behindView, viewOf } from '../core/views';
import { holdsMocked, noteValue, seenValues } from './holders';
import { currentConstant, keepCopyInStep } from './variables';

/** A mock of an export that is in place. */
export interface Swap {
  readonly mock: Layer;
  readonly name: string;
  /** The module's other names for the same value. A read under one of those is not for this mock. */
  readonly twins: readonly string[];
  /** Its variable is assigned, so no read tells that its module has been loaded again. */
  readonly isConstant?: boolean;
  /** Looks whether the export has become another value: it may be reassigned, or its module loaded again. */
  refresh(): void;
  /** Looks only whether it was reassigned, which costs little. */
  follow?(): void;
  /** The same as `refresh`, where loading the module again takes time. */
  reload(): Promise<unknown> | undefined;
}

/** Corrects what a compiled file has read from a variable that cannot follow its export, ahead of any mock. */
export interface ReadFilter {
  current(value: unknown, name: string): unknown;
  /** Whether it answers for this value, so that a namespace which holds it is read through a view. */
  standsIn(value: unknown): boolean;
}

const filters = new Set<ReadFilter>();

/** By the exported value, so that whatever path an importer has taken to it leads here. */
const table = new Map<unknown, Swap[]>();
const swapsByName = new Map<string, Set<Swap>>();

/** Modules that a test may yet mock, in a file that resets its modules. */
const followed = new Set<Pick<Swap, 'reload'>>();

/** Changes whenever the answer to "does this module hold something mocked?" may have. */
let version = 0;
let modulesHaveLoaded = false;

export function addSwap(swap: Swap): void {
  swapsByName.set(swap.name, (swapsByName.get(swap.name) ?? new Set()).add(swap));
  updateReading();
  version++;
}

export function removeSwap(swap: Swap): void {
  const named = swapsByName.get(swap.name);
  if (named?.delete(swap) && named.size === 0) swapsByName.delete(swap.name);
  updateReading();
}

/** A mock is declared without waiting, so its module has to be imported again beforehand: along with each `import()`. */
export function followResets(module: Pick<Swap, 'reload'>, scope: Scope): void {
  const start = (): void => {
    followed.add(module);
    updateReading();
  };
  const stop = (): void => {
    followed.delete(module);
    updateReading();
  };
  scope.members.push({ startsWithScope: true, start, stop });
  start();
}

/** Without `read`, compiled code does not call the runtime at all. */
function updateReading(): void {
  if (filters.size > 0) globalState.read = readFiltered;
  else globalState.read = swapsByName.size > 0 || followed.size > 0 ? read : undefined;
}

export function addReadFilter(filter: ReadFilter): void {
  filters.add(filter);
  updateReading();
}

export function removeReadFilter(filter: ReadFilter): void {
  filters.delete(filter);
  updateReading();
}

function readFiltered(value: unknown, name: string, holder?: unknown): unknown {
  for (const filter of filters) value = filter.current(value, name);
  return read(value, name, holder);
}

function isSwapped(value: unknown): boolean {
  for (const filter of filters) if (filter.standsIn(value)) return true;
  return table.has(value);
}

export function link(value: unknown, swap: Swap): void {
  const swaps = table.get(value) ?? [];
  addLayer(swaps, swap, ({ mock }) => mock);
  table.set(value, swaps);
  version++;
}

export function unlink(value: unknown, swap: Swap): void {
  const swaps = table.get(value) ?? [];
  removeLayer(swaps, swap);
  if (swaps.length === 0) table.delete(value);
  version++;
}

export function swapsOn(value: unknown, name: string): Swap[] {
  return (table.get(value) ?? []).filter(({ twins }) => !twins.includes(name));
}

export function moduleHasLoaded(): void {
  modulesHaveLoaded = true;
  version++;
}

export function isAnythingSwapped(): boolean {
  return swapsByName.size > 0;
}

/** What an importer gets for an export now. */
function readExport(value: unknown, name: string): unknown {
  return swapsByName.size > 0 || filters.size > 0 ? readFiltered(value, name) : value;
}

/** Compiled code calls this on each read of an import, so a value that is not mocked costs two look-ups and no more. */
function read(value: unknown, name: string, holder?: unknown): unknown {
  if (!isObject(value)) return holder === undefined ? value : currentConstant(value, name, holder);
  const swaps = table.get(value);
  for (let index = (swaps?.length ?? 0) - 1; index >= 0; index--) {
    const { twins, mock } = swaps?.[index] as Swap;
    if (twins.length === 0 || !twins.includes(name === WHOLE_MODULE ? 'default' : name)) return mock.handOut();
  }
  const seen = seenValues.get(value);
  if (!seen) return name === PENDING_MODULE ? readWhenLoaded(value as never) : readFirstTime(value, name);
  if (name === WHOLE_MODULE) noteValue(value, true);
  if ((seen.shape === 'plain' && name !== 'default') || behindView(value) !== value) return value;
  if (seen.version !== version) {
    keepCopyInStep(value);
    // The look at its members would take an export's new value for one that is known and not mocked.
    if (seen.shape !== 'plain') for (const swap of allSwaps()) swap.follow?.();
    seen.holds = holdsMocked(value, isSwapped, swapsByName.keys());
    seen.version = version;
  }
  return seen.holds ? viewOf(value, readExport) : value;
}

/** A value that was never read may be a new instance of one that is mocked. */
function readFirstTime(value: object, name: string): unknown {
  noteValue(value, false);
  const mayBeAny = modulesHaveLoaded || name === WHOLE_MODULE || name === 'default';
  modulesHaveLoaded = false;
  for (const swap of allSwaps()) {
    if (mayBeAny || swap.name === name) swap.refresh();
    // A barrel may pass it on under another name.
    else swap.follow?.();
  }
  return read(value, name);
}

function readWhenLoaded(module: Promise<unknown>): Promise<unknown> {
  const reloads = [...followed, ...allSwaps()].flatMap((each) => each.reload() ?? []);
  const loaded = reloads.length === 0 ? module : Promise.all([module, ...reloads]).then(([namespace]) => namespace);
  return loaded.then((namespace) => readExport(namespace, WHOLE_MODULE));
}

export function allSwaps(): Swap[] {
  return [...swapsByName.values()].flatMap((swaps) => [...swaps]);
}
