import { INNER_NAME, PENDING_MODULE, WHOLE_MODULE } from '../../../rewrite/contract';
import type { Scope } from '../../scopes/scope';
import { globalState } from '../../shared-state';
import { isObject } from '../../values/kinds';
import { behindView, viewOf } from '../core/views';
import { innerStandIns } from './assigned-stand-ins';
import { holdsMocked, noteValue, seenValues } from './holders';
import { idOf, UNKNOWN_MODULE } from './routes/module-ids';
import { moduleOfMembers } from './routes/route';
import { noteCopy } from './second-copies';
import { links, swapInForce, swapsByValue, type Swap } from './swaps';
import { currentConstant, keepCopyInStep } from './variables';

/** Corrects what a compiled file has read from a variable that cannot follow its export, ahead of any mock. */
export interface ReadFilter {
  /** `module` is the id of the one that is read from. */
  current(value: unknown, name: string, module: string): unknown;
  /** Whether it answers for this value, so that a namespace which holds it is read through a view. */
  standsIn(value: unknown): boolean;
}

const filters = new Set<ReadFilter>();

/** In place of the file that reads, where the specifier is the id of a module already. */
const RESOLVED = null;
type From = string | undefined | typeof RESOLVED;

const swapsByName = new Map<string, Set<Swap>>();

/** Modules that a test may yet mock, in a file that resets its modules. */
const followed = new Set<Pick<Swap, 'reload'>>();

let modulesHaveLoaded = false;

export function addSwap(swap: Swap): void {
  swapsByName.set(swap.name, (swapsByName.get(swap.name) ?? new Set()).add(swap));
  updateReading();
  links.version++;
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
  scope.startAndKeep(start, stop);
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
  // Until something is mocked the state has no `read` at all, which V8 finds out faster than that it is `undefined`.
  if (filters.delete(filter)) updateReading();
}

function readFiltered(value: unknown, name: string, holder?: unknown, specifier?: string, file?: From): unknown {
  const module = moduleOf(specifier, file);
  for (const filter of filters) value = filter.current(value, name, module);
  return read(value, name, holder, module, RESOLVED);
}

function isSwapped(value: unknown): boolean {
  for (const filter of filters) if (filter.standsIn(value)) return true;
  return swapsByValue.has(value);
}

export function moduleHasLoaded(): void {
  modulesHaveLoaded = true;
  links.version++;
}

export function isAnythingSwapped(): boolean {
  return swapsByName.size > 0;
}

/** What an importer gets for a member of a module that it reads through a view. */
function readMember(value: unknown, name: string, holder: object): unknown {
  if (swapsByName.size === 0 && filters.size === 0) return value;
  return readFiltered(value, name, undefined, seenValues.get(holder)?.module, RESOLVED);
}

/** Compiled code calls this on each read of an import, so a value that is not mocked costs two look-ups and no more. */
function read(value: unknown, name: string, holder?: unknown, specifier?: string, file?: From): unknown {
  if (name === INNER_NAME) return innerStandIns.get(value) ?? value;
  if (!isObject(value)) return readPrimitive(value, name, holder, specifier, file);
  const swaps = swapsByValue.get(value);
  const swap = swaps && swapInForce(swaps, moduleOf(specifier, file), name);
  if (swap) return swap.mock.handOut();
  const seen = seenValues.get(value);
  if (!seen) return (name === PENDING_MODULE ? readWhenLoaded : readFirstTime)(value, name, specifier, file);
  if (name === WHOLE_MODULE) noteValue(value, true);
  if ((seen.shape === 'plain' && name !== 'default') || behindView(value) !== value) return value;
  if (seen.version !== links.version) {
    keepCopyInStep(value);
    // The look at its members would take an export's new value for one that is known and not mocked.
    if (seen.shape !== 'plain') for (const swap of allSwaps()) swap.follow?.();
    seen.holds = holdsMocked(value, isSwapped, swapsByName.keys());
    seen.version = links.version;
    if (seen.holds) seen.module ||= moduleOfMembers({ module: moduleOf(specifier, file), name });
  }
  return seen.holds ? viewOf(value, readMember) : value;
}

function readPrimitive(copy: unknown, name: string, holder: unknown, specifier?: string, file?: From): unknown {
  const value = holder === undefined ? copy : currentConstant(copy, name, holder);
  const swaps = links.primitives > 0 ? swapsByValue.get(value) : undefined;
  const swap = swaps && swapInForce(swaps, moduleOf(specifier, file), name);
  return swap ? swap.mock.handOut() : value;
}

function moduleOf(specifier: string | undefined, file: From): string {
  return file === RESOLVED ? (specifier ?? UNKNOWN_MODULE) : idOf(specifier, file);
}

/** A value that was never read may be a new instance of one that is mocked. */
function readFirstTime(value: object, name: string, specifier?: string, file?: From): unknown {
  noteValue(value, false);
  noteCopy(value, { module: moduleOf(specifier, file), name });
  const mayBeAny = modulesHaveLoaded || name === WHOLE_MODULE || name === 'default';
  modulesHaveLoaded = false;
  for (const swap of allSwaps()) {
    if (mayBeAny || swap.name === name) swap.refresh();
    // A barrel may pass it on under another name.
    else swap.follow?.();
  }
  return read(value, name, undefined, specifier, file);
}

function readWhenLoaded(pending: object, _: string, specifier?: string, file?: From): Promise<unknown> {
  const module = pending as Promise<unknown>;
  const reloads = [...followed, ...allSwaps()].flatMap((each) => each.reload() ?? []);
  const loaded = reloads.length === 0 ? module : Promise.all([module, ...reloads]).then(([namespace]) => namespace);
  const isRead = (): boolean => swapsByName.size > 0 || filters.size > 0;
  return loaded.then((all) => (isRead() ? readFiltered(all, WHOLE_MODULE, undefined, specifier, file) : all));
}

export function allSwaps(): Swap[] {
  return [...swapsByName.values()].flatMap((swaps) => [...swaps]);
}
