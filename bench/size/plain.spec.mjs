// The suites and tests of long-run.spec.mjs with nothing of spyswap: what Mocha itself keeps of each test.
for (let first = 0; first < 10_000; first += 2_000) {
  describe(`from ${first}`, () => {
    for (let index = first; index < first + 2_000; index++) it(`checks out ${index}`, () => index);
    after(() => {
      globalThis.gc();
      console.log(`heap after ${first + 2_000}: ${process.memoryUsage().heapUsed}`);
    });
  });
}
