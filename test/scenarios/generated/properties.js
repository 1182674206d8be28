const fc = require('fast-check');
const { graphs } = require('./graphs');
const { predict } = require('./model');
const { scenarioOf } = require('./render');
const { predictShared, sharedScenario, sharedValues } = require('./shared-values');
const { ROUTES, run } = require('../harness');

const numRuns = Number(process.env.GRAPHS ?? 1);
const firstSeed = Number(process.env.SEED ?? 1);

/** Fails with the graph, as source files. */
async function check(arbitrary, { seed, render = scenarioOf, ...options }, holds) {
  const printable = arbitrary.map((graph) => {
    const scenario = render(graph, options);
    const sources = Object.entries(scenario.files).filter(([name]) => !name.startsWith('node_modules'));
    const listing = sources.map(([name, code]) => `\n// ${name}\n${code}`).join('\n');
    return { graph, scenario, [fc.toStringMethod]: () => `${graph.lowered ? 'with old targets' : ''}${listing}\n` };
  });
  const settings = { numRuns, seed, unbiased: true, includeErrorInReport: true, endOnFailure: !process.env.SHRINK };
  await fc.assert(fc.asyncProperty(printable, holds), settings);
}

async function traceOf(route, scenario, options) {
  const { logs, error, compileError } = await run(route, scenario, options);
  expect(compileError).toBeUndefined();
  return error ? [...logs, error] : logs;
}

function checkRoute(route) {
  // Each property on each route gets graphs of its own.
  const seed = firstSeed * 100 + ROUTES.indexOf(route) * 2;
  const timeout = process.env.SHRINK ? 3_600_000 : 60_000 + numRuns * 10_000;

  test(
    'with nothing mocked, the trace is that of the plain compile',
    () =>
      check(graphs({ unruly: true }), { seed, mocked: false }, async ({ scenario }) => {
        const [plain, rewritten] = [await traceOf(route, scenario, { plain: true }), await traceOf(route, scenario)];
        // Left alone, esbuild turns `namespace.call()` into a plain call, against the language.
        const comparable = (line) => (route.includes('esbuild') ? line.replace('on a module', 'on nothing') : line);
        expect(plain.at(-1)).toMatch(/^restored, read/);
        expect(rewritten.map(comparable)).toEqual(plain.map(comparable));
      }),
    timeout,
  );

  test(
    'with mocks, the trace is the one that the model predicts for every compiler',
    () =>
      check(graphs(), { seed: seed + 1, mocked: true }, async ({ graph, scenario }) => {
        // When a CommonJS module loads, next to ES modules, is up to the host.
        const unordered = graph.modules.filter(({ commonjs }) => commonjs).map(({ id }) => `${id} has loaded`);
        const trace = await traceOf(route, scenario);
        const { early, rest } = predict(graph);
        const ordered = trace.filter((line) => !unordered.includes(line));
        expect(ordered.slice(0, early.length).sort()).toEqual(early.sort());
        expect(ordered.slice(early.length)).toEqual(rest);
      }),
    timeout,
  );

  test(
    'where exports share a value, a mock reaches the reads that the model says it names',
    () =>
      check(sharedValues, { seed, render: sharedScenario }, async ({ graph, scenario }) => {
        expect(await traceOf(route, scenario)).toEqual(predictShared(graph));
      }),
    timeout,
  );
}

function checkGeneratedGraphs(only) {
  describe.each(ROUTES.filter((route) => only.test(route)))('generated module graphs: %s', checkRoute);
}

module.exports = { checkGeneratedGraphs };
