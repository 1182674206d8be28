const SPY = "import { Spy } from 'spyswap';";

const files = {
  'flags.ts': `export const LIMIT = 1, OTHER = 1; export const config = { tag: 'real' };
    export const send = () => 'real'; export const inside = () => LIMIT;`,
  'barrel.ts': "export { LIMIT as MAX } from './flags';",
  'node_modules/env/index.js': 'exports.LIMIT = 1;',
};
const main = (app, code, logs) => ({
  files: { ...files, 'app.ts': app, 'main.ts': `${SPY} import { run } from './app'; ${code}` },
  logs,
});

module.exports = {
  'a primitive is asked for on each read, and its module sees the first value': main(
    `import { LIMIT, OTHER, inside } from './flags'; import { MAX } from './barrel'; import * as all from './flags';
     export const run = () => [LIMIT, MAX, all.LIMIT, { ...all }.LIMIT, OTHER, inside()];`,
    `let limit = 1; Spy.mockModule('./flags', { get LIMIT() { return limit; } });
     limit = 2; log(run()); limit = 3; log(run()); Spy.restoreAll(); log(run());`,
    [
      [2, 2, 2, 2, 1, 1],
      [3, 3, 3, 3, 1, 1],
      [1, 1, 1, 1, 1, 1],
    ],
  ),
  'of a package': main(
    "import env, { LIMIT } from 'env'; export const run = () => [LIMIT, env.LIMIT];",
    `let limit = 2; (() => Spy.mockModule('env', { get LIMIT() { return limit; } }))();
     limit = 3; log(run()); Spy.restoreAll(); log(run());`,
    [
      [3, 3],
      [1, 1],
    ],
  ),
  'an object': main(
    "import { config } from './flags'; export const run = () => config.tag;",
    "let tag = 'a'; Spy.mockModule('./flags', { get config() { return { tag }; } }); log(run()); tag = 'b'; log(run());",
    ['a', 'b'],
  ),
  'a function makes one spy': main(
    "import { send } from './flags'; export const run = () => send();",
    `let asked = 0; const spies = Spy.mockModule('./flags', { get send() { asked++; return () => 'fake'; } });
     log(run(), run(), asked, spies.send.getCallCount());`,
    ['fake', 'fake', 1, 2],
  ),
  'an inner mock with the same first value hides it': main(
    "import { LIMIT } from './flags'; export const run = () => LIMIT;",
    `let limit = 5; Spy.mockModule('./flags', { get LIMIT() { return limit; } });
     (() => Spy.mockModule('./flags', { LIMIT: 5 }))(); limit = 6; log(run());`,
    [5],
  ),
  'a getter that reads its own export gets the original': main(
    "import { LIMIT } from './flags'; export const run = () => LIMIT;",
    "import { LIMIT } from './flags'; Spy.mockModule('./flags', { get LIMIT() { return LIMIT * 2; } }); log(run(), run());",
    [2, 2],
  ),
};
