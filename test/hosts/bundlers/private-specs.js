// Plain JavaScript, for the hosts where the engine itself links ES modules.

const spec = (body) => `import { Spy } from 'spyswap';\nimport { same } from './same.js';\n${body}`;

const PACKAGES = {
  'node_modules/dual/package.json': '{ "name": "dual", "exports": { "import": "./es.mjs", "require": "./cjs.cjs" } }',
  'node_modules/dual/es.mjs': "export const build = 'es'; export const state = {};",
  'node_modules/dual/cjs.cjs': "exports.build = 'cjs';",
};

/** What holds on every such host. */
const EVERYWHERE = {
  'same.js': `export function same(actual, expected) {
    if (!Object.is(actual, expected)) throw new Error(String(actual) + ' is not ' + String(expected));
  }`,
  'db/index.js': "throw new Error('the real module ran'); export const query = 1; export * from './more.js';",
  'db/more.js': 'export const leftOut = 1;',
  'barrel.js': "export * from './db/index.js'; export { query as ask } from './db/index.js';",
  'users.js': `import { leftOut, ask } from './barrel.js';
    import * as db from './db/index.js';
    export const seen = { leftOut };
    export const list = () => ask();
    export const whole = () => db;`,
  'late.js': "import { query } from './db/index.js'; export const late = () => query();",
  ...Object.fromEntries(
    ['a', 'b'].map((name) => [
      `${name}-late.spec.js`,
      spec(`import { list, seen, whole } from './users.js';
        const db = Spy.replaceModule('./db/index.js', () => ({ query: () => '${name}' }));
        it('${name}: reaches through a barrel', () => same(list(), '${name}'));
        it('${name}: has undefined for a name that is left out', () => same(seen.leftOut, undefined));
        it('${name}: is its own default export', () => same(whole().default, db));
        it('${name}: reaches a late import()', async () => same((await import('./late.js')).late(), '${name}'));
        it('${name}: is what import() gives', async () => same((await import('./db/index.js')).query, db.query));`),
    ]),
  ),

  'config.js': 'export const level = 0, mode = 0, log = 0, warn = 0;',
  'reader.js': `import { level, mode, log } from './config.js';
    import * as config from './config.js';
    export const read = () => [level, mode, log()].join();
    export const warn = () => config.warn();
    export const copy = () => ({ ...config });`,
  'live.spec.js': spec(`import { read, copy, warn } from './reader.js';
    let level = 1;
    const config = Spy.replaceModule('./config.js', () => ({ get level() { return level; }, mode: 'a', log: () => 'x', warn: () => 'w' }));
    it('asks a getter at each read', () => {
      level = 2;
      same(read(), '2,a,x');
      level = 3;
      same(copy().level, 3);
    });
    it('follows an assignment and a spy', () => {
      level = 1;
      config.mode = 'b';
      const log = Spy.on(config, 'log').returns('y');
      same(read(), '1,b,y');
      log.restore();
      config.mode = 'a';
      same(read(), '1,a,x');
    });
    it('takes a mock on top', () => {
      level = 1;
      Spy.mockModule('./config.js', { mode: 'c', warn: () => 'z' });
      same(read() + warn(), '1,c,xz');
    });`),

  'editor.js': `import * as editor from 'editor-host';
    import { commands } from 'editor-host';
    import { gone } from './generated/gone.js';
    export const show = () => editor.window.show(commands.list(), gone);`,
  'missing.spec.js': spec(`import { show } from './editor.js';
    const editor = Spy.replaceModule('editor-host');
    Spy.replaceModule('./generated/gone', () => ({ other: 1 }));
    it('has a deep spy for any name of a package that is not installed', () => {
      editor.commands.list.returns('list');
      show();
      editor.window.show.hasCallHistory(['list', undefined]);
    });`),

  'ping.js': "import { pong } from './pong.js'; export const ping = () => 'ping'; export const both = () => pong();",
  'pong.js':
    "import { ping } from './ping.js'; import { build } from 'dual'; export const pong = () => ping() + build;",
  'where.js': 'export const url = import.meta.url; export const beside = import.meta.resolve("./ping.js");',
  'package.spec.js': spec(`import { both } from './ping.js';
    import { url, beside } from './where.js';
    Spy.replaceModule('dual', (real) => ({ build: real.build.toUpperCase() }));
    it('wraps a real package, for importers in a cycle', () => same(both(), 'pingES'));
    it('keeps import.meta', () => same(url.endsWith('/src/where.js') && beside.endsWith('/src/ping.js'), true));`),
  'look.css': "@import './not-there.css';",
  'data.json': '{ "size": 1 }',
  'view.js': `import look from './look.css';
    import data from './data.json' with { type: 'json' };
    import fs, { readFileSync } from 'node:fs';
    import ms from 'ms';
    import { createElement, version } from 'react';
    export const assets = () => look.button + data.size;
    export const packages = () => [readFileSync(), fs.readFileSync(), ms('1s'), version, typeof createElement].join();`,
  'kinds.spec.js': spec(`import { assets, packages } from './view.js';
    Spy.replaceModule('./look.css', () => ({ button: 'button' }));
    Spy.replaceModule(import('./data.json', { with: { type: 'json' } }), () => ({ size: 2 }));
    Spy.replaceModule('node:fs', () => ({ readFileSync: () => 'file' }));
    Spy.replaceModule('ms', () => () => 'ms');
    Spy.replaceModule('react', (real) => ({ ...real, version: 'next' }));
    it('replaces a style and data', () => same(assets(), 'button2'));
    it('replaces a built-in and CommonJS packages', () => same(packages(), 'file,file,ms,next,function'));`),

  'hen.js': "import { egg } from './egg.js'; export const name = () => 'real'; export const viaEgg = () => egg();",
  'egg.js': "import { name } from './hen.js'; export const egg = () => name();",
  'farm.js': "import * as hen from './hen.js'; export const added = () => hen.added;",
  'cycle.spec.js': spec(`import { viaEgg } from './hen.js';
    import { added } from './farm.js';
    Spy.replaceModule('./hen.js', (real) => ({ ...real, name: () => 'fake', added: 1 }));
    it('wraps a real module whose imports lead back to it', () => same(viaEgg() + added(), 'fake1'));`),
  'extension.spec.js': spec(`import { egg } from './egg.js';
    Spy.replaceModule('./hen', () => ({ name: () => 'fake' }));
    it('takes a path without its extension', () => same(egg(), 'fake'));`),

  'shared.spec.js': `import { same } from './same.js';
    import { both } from './ping.js';
    it('sees nothing of the private files', () => same(both(), 'pinges'));`,
};

/** What holds where there is a `require`, and where files share a process. */
const WITH_REQUIRE = {
  'count.cjs': 'let count = 0; exports.next = () => ++count;',
  'count.mjs': "import { query } from './db/index.js'; let count = 0; export default () => query() + ++count;",
  'legacy.cjs': `const { query } = require('./db/index.js');
    const { next } = require('./count.cjs');
    const { hostname } = require('os');
    const viaRequire = () => query();
    const viaImport = () => import('./count.mjs');
    const requireEs = () => require('./count.mjs');
    const host = () => hostname();
    module.exports = { viaRequire, viaImport, requireEs, host, next };`,
  'made.js': `import { createRequire } from 'node:module';
    import { hostname } from 'node:os';
    const load = createRequire(import.meta.url);
    export const made = (name) => load(name);
    export const host = () => hostname();
    export const fail = () => {
      throw new Error('here');
    };`,
  ...Object.fromEntries(
    ['c', 'd'].map((name) => [
      `${name}-both.spec.js`,
      spec(`import { viaRequire, host as requiredHost, next as passedOn } from './legacy.cjs';
        import { next } from './count.cjs';
        import { made, host, fail } from './made.js';
        Spy.replaceModule('./db/index.js', () => ({ query: () => '${name}' }));
        Spy.replaceModule('node:os', (real) => ({ ...real, hostname: () => '${name}' }));
        it('${name}: has one copy of CommonJS', () => same([next(), passedOn(), made('./count.cjs').next()].join(), '1,2,3'));
        it('${name}: replaces for require()', () => same(viaRequire() + made('./db/index.js').query(), '${name}${name}'));
        it('${name}: replaces a built-in', async () =>
          same(host() + requiredHost() + (await import('os')).hostname(), '${name}${name}${name}'));
        it('${name}: keeps stack traces', () => {
          let stack;
          try { fail(); } catch (error) { ({ stack } = error); }
          same(/made\\.js:7:\\d+/.test(stack) || stack, true);
        });`),
    ]),
  ),
  'es-copy.spec.js': spec(`import { viaImport, requireEs } from './legacy.cjs';
    import count from './count.mjs';
    Spy.replaceModule('./db/index.js', () => ({ query: () => 'f' }));
    it('has one copy of an ES module', async () =>
      same([count(), (await viaImport()).default(), requireEs().default()].join(), 'f1,f2,f3'));`),
  'commonjs.spec.cjs': `const { Spy } = require('spyswap');
    const { equal } = require('node:assert');
    const { viaImport, viaRequire } = require('./legacy.cjs');
    Spy.replaceModule('./db/index.js', () => ({ query: () => 'e' }));
    it('reaches the ES modules of a CommonJS test file', async () => {
      equal(viaRequire() + (await viaImport()).default() + (await import('./count.mjs')).default(), 'ee1e2');
    });`,
};

/** For a run with `set-up.js` as its set-up file. */
const WITH_SET_UP = {
  'same.js': EVERYWHERE['same.js'],
  'native.js': "throw new Error('the real module ran'); export const call = 1, other = 2;",
  'user.js': "import { call, other } from './native.js'; export const use = () => call() + (other ?? '');",
  'set-up.js': "import { Spy } from 'spyswap'; Spy.replaceModule('./native.js', () => ({ call: () => 'set-up' }));",
  'a-shared.spec.js': `import { same } from './same.js';
    import { use } from './user.js';
    it('reaches a file that shares its modules', () => same(use(), 'set-up'));`,
  'b-private.spec.js': spec(`import { use } from './user.js';
    Spy.replaceModule('not-installed', () => ({}));
    it('reaches a file with private modules', () => same(use(), 'set-up'));`),
  'c-own.spec.js': spec(`import { use } from './user.js';
    Spy.replaceModule('./native.js', () => ({ call: () => 'own', other: '!' }));
    it('yields to a replacement by the file', () => same(use(), 'own!'));`),
};

const testsIn = (specs) =>
  Object.values(specs)
    .join()
    .split(/\bit\('/).length - 1;

module.exports = { EVERYWHERE, PACKAGES, WITH_REQUIRE, WITH_SET_UP, spec, testsIn };
