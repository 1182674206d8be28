import { callsOf, forgetCalls, recordCall, type SpyState } from '../spy/state';

export type Key = string | symbol;

/** A proxy is asked for `'0'` where its user says `0`. */
export function toKey(key: PropertyKey): Key {
  return typeof key === 'number' ? String(key) : key;
}

/** The calls of an object's methods by key: a view of what their spies have recorded. */
export class CallRecords {
  /** A key has several spies if its method was reassigned. */
  private readonly spies = new Map<Key, SpyState[]>();
  private view: Map<Key, unknown[][]> | undefined;

  /** `spyFor` makes a spy for a key, and passes it to `add`. */
  constructor(private readonly spyFor: (key: Key) => SpyState) {}

  add(key: Key, spy: SpyState): void {
    this.spies.set(key, [...(this.spies.get(key) ?? []), spy]);
  }

  countOf(key: Key): number {
    return (this.spies.get(key) ?? []).reduce((count, spy) => count + callsOf(spy).length, 0);
  }

  argumentListsOf(key: Key): unknown[][] {
    const calls = (this.spies.get(key) ?? []).flatMap(callsOf);
    return calls.sort((a, b) => a.order - b.order).map(({ args }) => [...args]);
  }

  forget(key: Key): void {
    this.spies.get(key)?.forEach(forgetCalls);
    this.refresh(key);
  }

  forgetAll(): void {
    for (const key of this.spies.keys()) this.forget(key);
  }

  /** Keeps a map that was handed out up to date. */
  noteCall(key: Key, args: unknown[]): void {
    const shown = this.view?.get(key);
    if (shown?.length === this.countOf(key) - 1) shown.push([...args]);
    else this.refresh(key);
  }

  /** A real `Map`, since tests compare it with one. Changing it changes the records. */
  asMap(): Map<Key, unknown[][]> {
    this.view ??= this.createView();
    const firstOrder = (key: Key) => Math.min(...this.spies.get(key)!.map((spy) => callsOf(spy)[0]?.order ?? Infinity));
    for (const key of [...this.spies.keys()].sort((a, b) => firstOrder(a) - firstOrder(b) || 0)) this.refresh(key);
    return this.view;
  }

  private refresh(key: Key): void {
    if (!this.view) return;
    const lists = this.argumentListsOf(key);
    if (lists.length > 0) Map.prototype.set.call(this.view, key, lists);
    else Map.prototype.delete.call(this.view, key);
  }

  private createView(): Map<Key, unknown[][]> {
    const view = new Map<Key, unknown[][]>();
    const edits = {
      clear: () => this.forgetAll(),
      delete: (key: Key) => {
        const wasCalled = this.countOf(key) > 0;
        this.forget(key);
        return wasCalled;
      },
      set: (key: Key, lists: unknown[][]) => {
        const copies = lists.map((args) => [...args]);
        this.forget(key);
        for (const args of copies) recordCall(this.spyFor(key), undefined, args).outcome = 'return';
        this.refresh(key);
        return view;
      },
    };
    for (const [name, value] of Object.entries(edits)) Object.defineProperty(view, name, { value });
    return view;
  }
}
