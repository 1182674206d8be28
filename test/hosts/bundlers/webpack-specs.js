/** A project whose replacements meet each way in which webpack links a module. */

const spec = (code) => `import assert from 'node:assert/strict';\nimport { Spy } from 'spyswap';\n${code}`;
const manifest = (name, fields) => JSON.stringify({ name, ...fields });

const PACKAGES = {
  'node_modules/counted/index.js': 'globalThis.countedRuns = (globalThis.countedRuns ?? 0) + 1; exports.one = 1;',
  'node_modules/dual/package.json': manifest('dual', { exports: { import: './es.mjs', require: './cjs.js' } }),
  'node_modules/dual/es.mjs': "export const build = 'es';",
  'node_modules/dual/cjs.js': "exports.build = 'cjs';",
  'node_modules/dynamic/index.js': 'module.exports = (() => { throw new Error("the real dynamic ran"); })();',
  'node_modules/flagged/index.js': 'exports.__esModule = true; exports.default = 1; throw new Error("flagged ran");',
  'node_modules/pure/package.json': manifest('pure', { sideEffects: false }),
  'node_modules/pure/index.js': "export { default as map } from './map.js';",
  'node_modules/pure/map.js': "export default () => 'real map';",
};

const SOURCES = {
  'counter.js': "import 'counted'; let count = 0; export const next = () => ++count;",
  'effect.js': 'globalThis.effects = (globalThis.effects ?? 0) + 1;',
  'lazy/page.js': "export { next } from '../counter.js';",
  'pages.js': 'export const open = (name) => import(`./lazy/${name}.js`);',
  'state.json': '{ "list": [] }',

  'es.js': "export default 'real'; export const named = 'real'; throw new Error('the real es.js ran');",
  'static.cjs': "exports.named = 'real'; throw new Error('the real static.cjs ran');",
  'data.json': '{ "port": 1 }',
  'logo.txt': 'real',
  'look.css': 'real',
  'awaits.js': "export const late = await Promise.reject(new Error('the real awaits.js ran'));",
  'kinds.js': `
    import es, { named } from './es.js';
    import whole, { named as member } from './static.cjs';
    import dynamic, { extra } from 'dynamic';
    import flagged from 'flagged';
    import data from './data.json';
    import logo from './logo.txt';
    import look from './look.css';
    import { readFileSync } from 'node:fs';
    import { build } from 'dual';
    export const all = { es: es(), named, whole: whole(), member, dynamic, extra, flagged, data, logo, look };
    export const read = () => readFileSync('/nowhere');
    export const dual = build;
    export const later = () => import('./static.cjs');`,
  'requires.cjs': "exports.es = require('./es.js')(); exports.logo = require('./logo.txt');",
  'star.js': "export * from 'dynamic';",
  'uses-star.js': "import { extra } from './star.js'; export const viaStar = extra;",
  'uses-awaits.js': "import { late } from './awaits.js'; export const value = late;",
  'uses-static.js': `
    import * as all from './static.cjs';
    import whole, { named } from './static.cjs';
    export const run = () => [named(), whole.named(), all.named()];`,
  'strict.mjs': "import dynamic, { extra } from 'dynamic'; export const both = [dynamic(), extra];",

  'editor.js': `
    import host, { commands } from 'editor-host';
    import * as gone from './gone.js';
    export const all = () => [host.name, commands.add(), gone.value];
    export const later = () => import('editor-host');`,
  'lazy/editor.cjs': "exports.value = require('../gone').value;",
  'passes-on.js': "export { commands as renamed } from 'editor-host'; export * from './gone.js';",
  'outer.js': "export * from './passes-on.js';",
  'uses-outer.js': "import { renamed, value } from './outer.js'; export const passed = () => [renamed.add(), value];",
  'db.js': "import 'no-driver'; export const query = () => 'real';",

  'clock.js': "export const now = () => 'real';",
  'uses-clock.js': "import { now } from './clock.js'; import tz from 'no-zones'; export const time = [now(), tz.name];",
  'set-up.js': `
    import { Spy } from 'spyswap';
    Spy.replaceModule('./clock.js', () => ({ now: () => 'set up' }));
    Spy.replaceModule('no-zones', () => ({ name: 'UTC' }));`,
  'helper.js': "import { Spy } from 'spyswap'; Spy.replaceModule('./db.js', () => ({ query: () => 'helper' }));",
  'throws.js': "export function fail() {\n  throw new Error('here');\n}",
};

const copies = (name) =>
  spec(`
    import { next } from './counter.js';
    import './effect.js';
    import { open } from './pages.js';
    import state from './state.json';
    Spy.replaceModule('./db.js', () => ({}));
    const effects = globalThis.effects;
    describe('${name}', () => {
      it('finds its own copy, however late', async () => {
        assert.equal(next(), 1);
        assert.equal((await import('./counter.js')).next(), 2);
        assert.equal(require('./counter.js').next(), 3);
        assert.equal((await open('page')).next(), 4);
        assert.equal(state.list.push(0), 1);
      });
      it('shares packages, and runs a module that has only an effect', () => {
        assert.deepEqual([globalThis.countedRuns, effects], [1, ${name === 'first' ? 1 : 2}]);
      });
      it('gets a new copy after it has dropped one from require.cache', () => {
        delete require.cache[require.resolve('./counter.js')];
        assert.equal(require('./counter.js').next(), 1);
      });
    });`);

const SPECS = {
  'a-first.spec.js': copies('first'),
  'b-second.spec.js': copies('second'),
  'c-kinds.spec.js': spec(`
    import { all, dual, later, read } from './kinds.js';
    import required from './requires.cjs';
    import { viaStar } from './uses-star.js';
    Spy.replaceModule('./es.js', () => Object.assign(() => 'es', { named: 'named' }));
    Spy.replaceModule('./static.cjs', () => ({ default: () => 'whole', named: 'member' }));
    Spy.replaceModule('dynamic', () => ({ default: 'dynamic', extra: 'extra' }));
    Spy.replaceModule('flagged', () => ({ a: 1 }));
    Spy.replaceModule('./data.json', (real) => ({ default: { port: real.default.port + 1 } }));
    Spy.replaceModule('./logo.txt', () => ({ default: 'logo' }));
    Spy.replaceModule('./look.css', () => ({ title: 'class' }));
    Spy.replaceModule('node:fs', () => ({ readFileSync: () => 'text' }));
    Spy.replaceModule('dual', (real) => ({ build: real.build + '!' }));
    describe('each kind of module', () => {
      it('is replaced for an import', () => assert.deepEqual(all, {
        es: 'es', named: 'named', whole: 'whole', member: 'member', dynamic: 'dynamic', extra: 'extra',
        flagged: { a: 1 }, data: { port: 2 }, logo: 'logo', look: { title: 'class' },
      }));
      it('for require()', () => assert.deepEqual({ ...required }, { es: 'es', logo: 'logo' }));
      it('for import()', async () => assert.deepEqual([(await later()).default(), (await later()).named], ['whole', 'member']));
      it('through export *', () => assert.equal(viaStar, 'extra'));
      it('if it is external', () => assert.equal(read(), 'text'));
      it('in the build that an import gets', () => assert.equal(dual, 'es!'));
    });`),
  'd-deep.spec.js': spec(`
    import { run } from './uses-static.js';
    const deep = Spy.replaceModule('./static.cjs');
    it('makes deep spies of CommonJS', () => {
      deep.named.returns('deep');
      assert.deepEqual(run(), ['deep', 'deep', 'deep']);
    });`),
  'e-strict.spec.mjs': spec(`
    import { both } from './strict.mjs';
    import { next } from './counter.js';
    Spy.replaceModule('dynamic', () => ({ default: () => 'dynamic', extra: 'extra' }));
    it('works in a strict ES module', () => assert.deepEqual([both, next()], [['dynamic', 'extra'], 1]));`),
  'e-script.spec.cjs': `
    const assert = require('node:assert/strict');
    const { Spy } = require('spyswap');
    const { next } = require('./counter.js');
    const { query } = require('./db.js');
    Spy.replaceModule('./db.js', () => ({ query: () => 'script' }));
    it('works in CommonJS', () => assert.deepEqual([query(), next()], ['script', 1]));`,
  'f-missing.spec.js': spec(`
    import { all, later } from './editor.js';
    import { value } from './lazy/editor.cjs';
    import { commands } from 'editor-host';
    import { passed } from './uses-outer.js';
    Spy.replaceModule('editor-host', () => ({ name: 'host', commands: { add: () => 'added' } }));
    Spy.replaceModule('./gone', () => ({ value: 'gone' }));
    describe('a module that does not exist', () => {
      it('is replaced in each spelling', () => assert.deepEqual([...all(), value], ['host', 'added', 'gone', 'gone']));
      it('is replaced for import()', async () => assert.equal((await later()).name, 'host'));
      it('takes a mock on top', () => {
        Spy.mockModule('editor-host', { commands: { add: () => 'mocked' } });
        assert.deepEqual([all()[1], commands.add()], ['mocked', 'mocked']);
      });
      it('is passed on by barrels', () => assert.deepEqual(passed(), ['added', 'gone']));
    });`),
  'g-helper.spec.js': spec(`
    import './helper.js';
    import { query } from './db.js';
    import { time } from './uses-clock.js';
    import { fail } from './throws.js';
    Spy.replaceModule('./clock.js', () => ({ now: () => 'own' }));
    it("has its helper's replacement", () => assert.equal(query(), 'helper'));
    it("wins over the set-up file's", () => assert.deepEqual(time, ['own', 'UTC']));
    it('has stack traces that lead to the source', () => assert.throws(fail, ({ stack }) => /throws\\.js\\b.*:\\d/.test(stack.split('\\n')[1])));`),
  'h-shared.spec.js': `
    import assert from 'node:assert/strict';
    import { next } from './counter.js';
    import { time } from './uses-clock.js';
    describe('a file that shares modules', () => {
      it('sees nothing of the copies', () => assert.equal(next(), 1));
      it("has the set-up file's replacements", () => assert.deepEqual(time, ['set up', 'UTC']));
      it('is told of a module that is missing', () => assert.throws(() => require('./editor.js'), /Cannot find module 'editor-host'/));
    });`,
};

const BARREL = {
  'uses-pure.js': "import { map } from 'pure'; export const mapped = map();",
  'i-barrel.spec.js': spec(`
    import { mapped } from './uses-pure.js';
    Spy.replaceModule('pure', () => ({ map: () => 'replaced' }));
    it('replaces a barrel that has no side effects', () => assert.equal(mapped, 'replaced'));`),
};

const AWAITS = {
  'j-awaits.spec.js': spec(`
    import { value } from './uses-awaits.js';
    Spy.replaceModule('./awaits.js', () => ({ late: 'replaced' }));
    it('replaces a module that awaits', () => assert.equal(value, 'replaced'));`),
};

module.exports = { AWAITS, BARREL, PACKAGES, SOURCES, SPECS, spec };
