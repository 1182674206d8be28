import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Spy } from 'spyswap';
import { checkout } from './checkout.mjs';

const TESTS = 10_000;
// A file that passes this text straight to a call would be taken for one that is compiled already.
const STATE_KEY = 'spyswap.state';
const state = globalThis[Symbol.for(STATE_KEY)];

/** What a few of the tests made. A swap, a spy or a call that was still on record would keep it alive. */
const made = [];

function checksOut(index) {
  const basket = Array.from({ length: 100 }, (_, item) => item);
  const { charge, Receipt } = Spy.mockModule('./payments.mjs', {
    charge: () => index,
    CURRENCY: index,
    Receipt: class {},
  });
  assert.deepEqual(checkout(basket).slice(0, 2), [index, index]);
  charge.wasCalled(1);
  assert.equal(typeof state.read, 'function');
  if (index % 100 === 50) made.push(new WeakRef(charge), new WeakRef(Receipt), new WeakRef(basket));
}

async function collect() {
  await nextTurn();
  globalThis.gc();
}

for (let first = 0; first < TESTS; first += 2_000) {
  describe(`from ${first}`, () => {
    for (let index = first; index < first + 2_000; index++) it(`checks out ${index}`, () => checksOut(index));
    after(async () => {
      await collect();
      console.log(`heap after ${first + 2_000}: ${process.memoryUsage().heapUsed}`);
    });
  });
}

describe('afterwards', () => {
  it('has no swap left', () => {
    // The runtime takes this function away along with the last swap.
    assert.equal(state.read, undefined);
    assert.deepEqual(checkout().slice(0, 2), ['charged', 'EUR']);
  });

  it('keeps nothing that the tests made', async () => {
    await collect();
    assert.equal(made.length, 300);
    assert.equal(made.filter((reference) => reference.deref()).length, 0);
  });
});
