const { once } = require('node:events');
const { MessageChannel, Worker } = require('node:worker_threads');

const ROUTES = [
  'Babel to CommonJS',
  'Babel to ES modules',
  'TypeScript to CommonJS, with a Program',
  'TypeScript to CommonJS, without a Program',
  'TypeScript to ES modules, with a Program',
  'esbuild to a bundle',
];

let worker;

/** See `routes.js`. It runs in a worker, because real ES modules in a fresh realm need a flag that Jest may not have. */
async function run(...args) {
  worker ??= new Worker(`${__dirname}/worker.js`, { execArgv: ['--experimental-vm-modules', '--no-warnings'] });
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ args, port: port2 }, [port2]);
  let fail;
  const crash = new Promise((_, reject) => worker.once('error', (fail = reject)));
  const [outcome] = await Promise.race([once(port1, 'message'), crash]);
  worker.off('error', fail);
  return outcome;
}

afterAll(() => worker?.terminate());

/**
 * Declares a test for each scenario on each route. A scenario has `files`, of which `main` is loaded, and one of:
 * - `logs`: what the code passes to `log`. With `unchanged`, it must log the same without the plugin;
 * - `error` or `compileError`: a part of the message, or several.
 * `on` is a pattern for the routes that the scenario makes sense on. `options` go to the plugin.
 * `lowerLater` passes the output through esbuild, and `emitsJs` gives it the extensions of JavaScript.
 * `toolchain` picks other versions of the compilers, for the routes `only`.
 */
function runScenarios(scenarios, { toolchain, only = /./ } = {}) {
  describe.each(Object.entries(scenarios))('%s', (_, { on = /./, ...scenario }) => {
    const routes = ROUTES.filter((route) => on.test(route) && only.test(route));
    for (const route of routes) test(route, () => check(route, scenario, toolchain), 60_000);
  });
}

async function check(route, scenario, toolchain) {
  const { logs, error, compileError } = await run(route, scenario, { toolchain });
  for (const [actual, expected] of [
    [compileError, scenario.compileError],
    [error, scenario.error],
  ]) {
    if (!expected) expect(actual).toBeUndefined();
    for (const part of [expected ?? []].flat()) expect(actual).toMatch(part);
  }
  expect(logs).toEqual(scenario.logs ?? []);
  if (scenario.unchanged) expect((await run(route, scenario, { plain: true, toolchain })).logs).toEqual(logs);
}

module.exports = { ROUTES, run, runScenarios };
