// One suite with all that a bundle has to do for private modules. It sets no option, so the plugin has to find the calls.

const spec = (text) => `import assert from 'node:assert';\nimport { Spy } from 'spyswap';\n${text}`;

const SPECS = {
  'main.ts': `import './set-up';\nimport './all-specs';`,
  'set-up.ts': `import { Spy } from 'spyswap';\nSpy.replaceModule('./telemetry', () => ({ send: () => 'muted' }));`,
  'telemetry.ts': `throw new Error('telemetry was evaluated');\nexport const send = () => 'sent';`,
  'report.ts': `import { send } from './telemetry';\nexport const report = () => send();`,
  'counter.ts': `let count = 0;\nexport const next = () => ++count;\nexport const ONLY_ONCE = 'the text of the counter';`,

  'a-shared.spec.ts': `import assert from 'node:assert';
import { next } from './counter';
import { report } from './report';
import { token } from 'stateful';
globalThis.sharedToken = token;
next();
it("a file that shares modules gets the set-up file's replacement", () => assert.equal(report(), 'muted'));
it('a missing module throws when it is loaded', () =>
  assert.rejects(import('./needs-missing'), /cannot find the module '.\\/nowhere', which src\\/needs-missing.ts imports/));`,
  'needs-missing.ts': `import { gone } from './nowhere';\nexport const value = gone;`,

  'b-packages.spec.ts': spec(`import { seen } from './uses-packages';
import { report } from './report';
import { token } from 'stateful';
Spy.replaceModule('explosive', () => ({ fuse: 'bundled' }));
Spy.replaceModule('explosive-cjs', () => () => 'callable');
Spy.replaceModule('outside', () => ({ fuse: 'external' }));
Spy.replaceModule('os', () => ({ hostname: () => 'test host' }));
Spy.replaceModule('./settings.json', () => ({ default: { mode: 'test' } }));
Spy.replaceModule('./needs-missing', () => ({ value: 'replaced' }));
it('packages, built-ins and JSON are replaced', () =>
  assert.deepEqual(seen, ['bundled', 'callable', 'external', 'test host', 'test', 'replaced']));
it("a private file gets the set-up file's replacement", () => assert.equal(report(), 'muted'));
it('packages stay shared', () => assert.equal(token, globalThis.sharedToken));`),
  'uses-packages.ts': `import { fuse } from 'explosive';
import callable from 'explosive-cjs';
import * as outside from 'outside';
import { hostname } from 'node:os';
import settings from './settings.json';
import { value } from './needs-missing';
export const seen = [fuse, callable(), outside.fuse, hostname(), settings.mode, value];`,
  'settings.json': '{ "mode": "real" }',

  'c-later.spec.ts': spec(`import { next } from './counter';
import { lazily } from './lazy';
import legacy from './legacy.cjs';
import { query, own } from './barrel';
let level = 1;
const db = Spy.replaceModule('./folder');
Spy.replaceModule('./level.cjs', () => ({ get level() { return level; } }));
it('import() in a module gets the copy of its file', async () => assert.deepEqual([next(), await lazily()], [1, 2]));
it('require() gets the replacement, with live getters', () => ((level = 2), assert.equal(legacy.read(), 2)));
it('a barrel hands on a deep spy', () => (db.query.returns('rows'), assert.deepEqual([query(), own], ['rows', 1])));`),
  'lazy.ts': `export const lazily = async () => (await import('./counter')).next();`,
  'legacy.cjs': `exports.read = () => require('./level.cjs').level;`,
  'level.cjs': `exports.level = 'real';`,
  'barrel.ts': `export * from './folder/index';\nexport const own = 1;`,
  'folder/index.ts': `throw new Error('the folder was evaluated');\nexport const query = () => 'real';`,

  'd-again.spec.ts': spec(`import { lazily } from './lazy';
import { fail } from './fails';
Spy.replaceModule('./nowhere', () => ({ gone: 'found' }));
it('another file has another copy', async () => assert.equal(await lazily(), 1));
it('a missing file is replaced', async () => assert.equal((await import('./needs-missing')).value, 'found'));
it('a stack trace leads to the source', () => assert.throws(fail, ({ stack }) => /fails\\.ts:5:\\d+/.test(stack)));`),
  'fails.ts': `import { next } from './counter';\n\nexport function fail(): void {\n  next();\n  throw new Error('failed');\n}`,
};

const FILES = {
  'node_modules/explosive/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/explosive/index.js': `throw new Error('explosive was evaluated'); export const fuse = 'real';`,
  'node_modules/explosive-cjs/package.json': '{}',
  'node_modules/explosive-cjs/index.js': `module.exports = 1; throw new Error('explosive-cjs was evaluated');`,
  'node_modules/outside/package.json': '{}',
  'node_modules/outside/index.js': `throw new Error('outside was evaluated');`,
  'node_modules/stateful/package.json': '{}',
  'node_modules/stateful/index.js': `exports.token = {};`,
};

module.exports = { FILES, SPECS, TESTS: 11 };
