import { globalState } from '../../shared-state';
import type { Callable } from '../../spy/replacement';
import type { SpyState } from '../../spy/state';
import { isObject, peek } from '../../values/kinds';
import { ownEntry } from '../../values/own-work';
import { prototypeChain } from '../../values/prototype-chain';

/** What the runtime is written with. The host's functions are not among them: a warning is for a spy on `console` to see. */
const LANGUAGE_GLOBALS = [
  ...['Object', 'Function', 'Array', 'String', 'Number', 'Boolean', 'Symbol', 'RegExp', 'Error', 'TypeError'],
  ...['Map', 'Set', 'WeakMap', 'WeakSet', 'WeakRef', 'Promise', 'Proxy', 'Reflect', 'JSON', 'Math'],
  ...['ArrayBuffer', 'Uint8Array'],
];

let builtIns: Set<unknown> | undefined;
let readsAreMarked = false;

/** It runs ahead of the first spy that replaces anything, so it finds the originals. */
function findBuiltIns(): Set<unknown> {
  const globals = LANGUAGE_GLOBALS.map((name) => peek(globalThis, name));
  const iterators = [[].values(), new Map().values(), new Set().values(), (function* () {})()];
  const holders = [...globals, ...globals.map((each) => peek(each, 'prototype')), ...iterators].filter(isObject);
  const found = new Set<unknown>(globals);
  for (const holder of new Set(holders.flatMap(prototypeChain))) {
    for (const key of Reflect.ownKeys(holder)) {
      const { value, get, set } = Reflect.getOwnPropertyDescriptor(holder, key) ?? {};
      found.add(value).add(get).add(set);
    }
  }
  return found;
}

/** If the spy is to replace one of the language's own functions, it lets the calls of this package pass. */
export function letOwnCallsPass(state: SpyState, original: unknown): void {
  const isBuiltIn = typeof original === 'function' && (builtIns ??= findBuiltIns()).has(original);
  state.builtIn = isBuiltIn ? (original as Callable) : undefined;
  if (isBuiltIn && !readsAreMarked) markReads();
}

/** Each read of an import calls `read`, so that is marked as our own work only in a run that needs it. */
function markReads(): void {
  readsAreMarked = true;
  let marked: unknown;
  const set = (read: unknown): void => void (marked = read && ownEntry(read as Callable));
  set(globalState.read);
  Object.defineProperty(globalState, 'read', { get: () => marked, set, enumerable: true, configurable: true });
}
