// `node --expose-gc spies.js <measure> <library>`. The work is the number of calls that the spies have recorded.
const add = (a, b) => a + b;

/** Each makes a spy that answers with `add`, counts the calls that one has recorded, and reads the first. */
const LIBRARIES = {
  spyswap() {
    const { Spy } = require('spyswap');
    return {
      create: () => Spy().calls(add),
      createBare: () => Spy(),
      count: (spy) => spy.getCallCount(),
      read: (spy) => spy.getCallArguments(),
    };
  },
  tinyspy() {
    const { spy } = require('tinyspy');
    return {
      create: () => spy(add),
      createBare: () => spy(),
      count: (made) => made.calls.length,
      read: (made) => made.calls[0],
    };
  },
  'jest.fn'() {
    const { ModuleMocker } = require('jest-mock');
    const mocker = new ModuleMocker(globalThis);
    return {
      create: () => mocker.fn(add),
      createBare: () => mocker.fn(),
      count: (spy) => spy.mock.calls.length,
      read: (spy) => spy.mock.calls[0],
    };
  },
};

const BATCHES = 20;
const WARM_UP_BATCHES = 5;

function callEach(spies, calls) {
  let sum = 0;
  for (const spy of spies) for (let call = 0; call < calls; call++) sum += spy(call, 1);
  if (sum !== (spies.length * calls * (calls + 1)) / 2) throw new Error('A spy gave a wrong answer.');
}

const countAll = (spies, count) => spies.reduce((sum, spy) => sum + count(spy), 0);

/** The mean time in nanoseconds to create a spy, and to call one. Collections that fall into either count. */
function timeBatches({ create, count }, { size, calls }) {
  let [creating, calling, work] = [0, 0, 0];
  for (let batch = -WARM_UP_BATCHES; batch < BATCHES; batch++) {
    const start = performance.now();
    const spies = Array.from({ length: size }, create);
    const created = performance.now();
    callEach(spies, calls);
    if (batch < 0) continue;
    calling += performance.now() - created;
    creating += created - start;
    work += countAll(spies, count);
  }
  return { creating: (creating * 1e6) / (BATCHES * size), calling: (calling * 1e6) / (BATCHES * size * calls), work };
}

/** The mean time in nanoseconds of a call to one spy with no behaviour, from the first call in the process. */
function timeBareCalls({ createBare, count }) {
  const [spy, calls] = [createBare(), 100_000];
  const start = performance.now();
  for (let call = 0; call < calls; call++) spy(call, 1);
  return { value: ((performance.now() - start) * 1e6) / calls, work: count(spy) };
}

function heapPerCall({ create, count, read }) {
  const [spies, calls] = [Array.from({ length: 200 }, create), 1000];
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  callEach(spies, calls);
  // Before the heap is weighed, since a spy may build its records only when they are read.
  for (const spy of spies) read(spy);
  const bytes = heap() - before;
  return { value: bytes / (spies.length * calls), work: countAll(spies, count) };
}

const pick = (key, result) => ({ value: result[key], work: result.work });

const MEASURES = {
  call: (library) => pick('calling', timeBatches(library, { size: 20, calls: 1000 })),
  'first-calls': (library) => pick('calling', timeBatches(library, { size: 1000, calls: 3 })),
  create: (library) => pick('creating', timeBatches(library, { size: 1000, calls: 1 })),
  bare: timeBareCalls,
  heap: heapPerCall,
};

const [measure, library] = process.argv.slice(2);
console.log(JSON.stringify(MEASURES[measure](LIBRARIES[library]())));
