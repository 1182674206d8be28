const WARM_UP = 0.25;

/** Prints the mean nanoseconds of `work`, divided by `per`, after a warm-up. The work is the sum of its results. */
export function timeWork(work, { runs, per = 1 }) {
  for (let run = 0; run < runs * WARM_UP; run++) work();
  let sum = 0;
  const start = performance.now();
  for (let run = 0; run < runs; run++) sum += work();
  console.log(JSON.stringify({ value: ((performance.now() - start) * 1e6) / runs / per, work: sum }));
}
