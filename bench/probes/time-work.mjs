const BATCHES = 40;

/**
 * Prints the nanoseconds of one run of `work` in the fastest batch, divided by `per`. That leaves out the warm-up, and
 * the spells in which a shared machine is slow. The work is the sum of the results.
 */
export function timeWork(work, { runsPerBatch, per }) {
  let [fastest, sum] = [Infinity, 0];
  for (let batch = 0; batch < BATCHES; batch++) {
    const start = performance.now();
    for (let run = 0; run < runsPerBatch; run++) sum += work();
    fastest = Math.min(fastest, performance.now() - start);
  }
  console.log(JSON.stringify({ value: (fastest * 1e6) / runsPerBatch / per, work: sum }));
}
