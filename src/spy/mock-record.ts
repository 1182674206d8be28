import { ownEntry } from '../values/own-work';
import { instanceFor } from './fakes';
import { type Settlement, settlementOf } from './settlements';
import { type Call, callsOf, type SpyState } from './state';

/** By the list that they mirror, so that a loop over `mock.calls[i]` does not build them again each time. */
const argumentLists = new WeakMap<readonly Call[], { lists: unknown[][]; built: number }>();

/** `spy.mock`: the calls as Jest, Vitest and node:test read them. Each part is built when it is read. */
export class MockRecord {
  readonly #state: SpyState;

  constructor(state: SpyState) {
    this.#state = state;
  }

  get calls(): unknown[][] {
    const calls = callsOf(this.#state);
    const { lists, built } = argumentLists.get(calls) ?? { lists: [], built: 0 };
    argumentLists.set(calls, { lists, built: calls.length });
    for (const { args } of calls.slice(built)) {
      lists.push(Object.defineProperty([...args], 'arguments', { value: [...args] }));
    }
    return lists;
  }

  get lastCall(): unknown[] | undefined {
    const { calls } = this;
    return calls[calls.length - 1];
  }

  get results(): { type: Call['outcome']; value: unknown }[] {
    return callsOf(this.#state).map(({ outcome, result }) => ({ type: outcome, value: result }));
  }

  get settledResults(): Settlement[] {
    return callsOf(this.#state).map(settlementOf);
  }

  get contexts(): unknown[] {
    return callsOf(this.#state).map(({ receiver }) => instanceFor(receiver));
  }

  get instances(): unknown[] {
    return this.contexts;
  }

  get invocationCallOrder(): number[] {
    return callsOf(this.#state).map(({ order }) => order);
  }

  callCount(): number {
    return this.calls.length;
  }
}

for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(MockRecord.prototype))) {
  if (get) Object.defineProperty(MockRecord.prototype, key, { get: ownEntry(get) });
}
