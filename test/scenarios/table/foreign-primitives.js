const { mocking } = require('../harness/mocking');

const SPY = "import { Spy } from 'spyswap';";
const [R, F] = ['real', 'fake'];

module.exports = {
  'of a package, and not the equal ones of other modules': mocking(
    {
      'node_modules/env/index.js': "exports.NAME = 'real'; exports.OTHER = 'real';",
      'node_modules/other/index.js': "exports.NAME = 'real';",
      'own.ts': "export const NAME = 'real';",
      'barrel.ts': "export { NAME as renamed } from 'env';",
      'app.ts': `import env, { NAME, OTHER } from 'env'; import * as all from 'env'; import { renamed } from './barrel';
        import { NAME as other } from 'other'; import { NAME as own } from './own';
        export const run = () => [NAME, env.NAME, all.NAME, { ...all }.NAME, renamed, OTHER, other, own];`,
    },
    [R, R, R, R, R, R, R, R],
    {
      "Spy.mockModule('env', { NAME: 'fake' })": [F, F, F, F, F, R, R, R],
      "Spy.mockModule('env', { NAME: 'outer' }); Spy.mockModule('env', { NAME: 'fake' })": [F, F, F, F, F, R, R, R],
    },
  ),
  'of a frozen package': mocking(
    {
      'node_modules/env/index.js': "module.exports = Object.freeze({ NAME: 'real' });",
      'app.ts': "import env, { NAME } from 'env'; export const run = () => [NAME, env.NAME];",
    },
    [R, R],
    { "Spy.mockModule('env', { NAME: 'fake' })": [F, F] },
  ),
  'of a package, through a barrel': mocking(
    {
      'node_modules/env/index.js': "exports.NAME = 'real';",
      'barrel.ts': "export { NAME as renamed } from 'env';",
      'app.ts': `import { NAME } from 'env'; import { renamed } from './barrel'; export const run = () => [NAME, renamed];`,
    },
    [R, R],
    { "Spy.mockModule('./barrel', { renamed: 'fake' })": [F, F] },
  ),
  'of a built-in, in either spelling': mocking(
    { 'app.ts': "import { EOL } from 'os'; import os from 'node:os'; export const run = () => [EOL, os.EOL];" },
    ['\n', '\n'],
    { "Spy.mockModule('node:os', { EOL: 'fake' })": [F, F] },
  ),
  'of a JSON file, and not of another': mocking(
    {
      'a/data.json': '{ "version": "real" }',
      'b/data.json': '{ "version": "real" }',
      'app.ts': `import a, { version } from './a/data.json'; import { version as b } from './b/data.json';
        export const run = () => [a.version, version, b];`,
    },
    [R, R, R],
    { "Spy.mockModule('./a/data.json', { version: 'fake' })": [F, F, R] },
  ),
  'a default export that a compiled file computes': mocking(
    {
      'a.ts': "export default ['real'].join();",
      'b.ts': "export default ['real'].join();",
      'app.ts': "import a from './a'; import b from './b'; export const run = () => [a, b];",
    },
    [R, R],
    { "Spy.mockModule('./a', { default: 'fake' })": [F, R] },
  ),
  'a package that is one string': mocking(
    {
      'node_modules/electron/index.js': "module.exports = 'real';",
      'app.ts': "import path from 'electron'; export const run = () => path;",
    },
    R,
    {
      "Spy.mockModule('electron', { default: 'fake' })": F,
      "Spy.mockModule('electron', { default: { a: 1 } })": { a: 1 },
    },
  ),
  'a name that such a package lacks': {
    files: {
      'main.ts': `${SPY} Spy.mockModule('electron', { app: {} });`,
      'node_modules/electron/index.js': "module.exports = '/bin/electron';",
    },
    error: ["all that it exports here is '/bin/electron'", "Spy.replaceModule('electron'"],
  },
};
