const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost, shortfall } = require('../harness');
const { AWAITS, BARREL, PACKAGES, SOURCES, SPECS, spec } = require('./webpack-specs');

const BUILD = { webpack: 'webpack', rspack: 'rspack build' };
const MOCHA = 'mocha --enable-source-maps out/main.js';

/**
 * Builds with our plugin, or with Babel's if `babel` has its plugins. A build with errors runs all the same in that
 * case, as it does under Karma.
 */
function run(bundler, specs, { config = '', options = {}, babel, commands, ...rest } = {}) {
  const names = Object.keys(specs).filter((name) => /^set-up|\.spec\./.test(name));
  const order = [...names.filter((name) => name.startsWith('set-up')), ...names.filter((name) => /spec/.test(name))];
  const load = (name) => (options.hoist === 'await' ? `await import('./${name}');\n` : `import './${name}';\n`);
  const babelRule = { loader: 'babel-loader', options: { sourceType: 'unambiguous', plugins: babel } };
  const files = {
    ...PACKAGES,
    'src/main.js': `${order.map(load).join('')}export {};`,
    [`${bundler}.config.mjs`]: `
      import spyswap from 'spyswap/${bundler}';
      const rules = [{ test: /\\.(txt|css)$/, type: 'asset/source' }];
      ${babel ? `rules.push({ test: /\\.[cm]?js$/, exclude: /node_modules/, ...${JSON.stringify(babelRule)} });` : ''}
      export default {
        mode: 'development', target: 'node', devtool: 'source-map', entry: './src/main.js', module: { rules },
        output: { path: process.cwd() + '/out' }, stats: 'errors-only',
        plugins: [${babel ? '' : `spyswap(${JSON.stringify(options)})`}],
        ${config}
      };`,
  };
  const build = BUILD[bundler] + (babel ? ' || true' : '');
  return runHost(`mocha-${bundler}`, { specs, files, commands: commands ?? [build, MOCHA], ...rest });
}

function expectAllPass(result, specs) {
  const tests = Object.values(specs).flatMap((code) => code.match(/^\s*it\(/gm) ?? []);
  const problem = shortfall(result, tests.length);
  if (problem) throw new Error(`${problem}\n\n${result.output}`);
}

const ALL = { ...SOURCES, ...SPECS, ...BARREL };
const BABEL = ['spyswap/babel-plugin'];
const SMALL = {
  'db.js': "export const query = () => 'real';",
  'rows.js': 'export const rows = (value) => [value];',
  'users.js': "import { query } from './db.js'; import { rows } from './rows.js'; export const users = rows(query());",
  'a.spec.js': spec(`
    import { users } from './users.js';
    Spy.replaceModule('./db.js', () => ({ query: () => 'replaced' }));
    it('is replaced', () => assert.deepEqual(users, ['replaced']));`),
};

const REQUIRES_MISSING = {
  'a.spec.js': spec(`
    Spy.replaceModule('absent', () => ({ a: 1 }));
    it('requires it', () => assert.equal(require('absent').a, 1));`),
};

describe.each(['webpack', 'rspack'])('spyswap/%s', (bundler) => {
  test('replaces each kind of module', async () => expectAllPass(await run(bundler, ALL), ALL));

  describe('with externals in ES module output', () => {
    const config = `experiments: { outputModule: true }, externalsType: 'module-import',
      output: { path: process.cwd() + '/out', module: true, filename: 'main.mjs' },
      externalsPresets: { node: false }, externals: /^(node:|counted$)/,`;
    const commands = [BUILD[bundler], 'mocha out/main.mjs'];
    const machine = `import { release } from 'node:os';
      export const now = () => release();
      export const later = async () => (await import('node:os')).release();`;

    test('replaces one for import and for import()', async () => {
      const specs = {
        'machine.js': machine,
        'a.spec.js': spec(`
          import { later, now } from './machine.js';
          Spy.replaceModule('node:os', (real) => ({ release: () => typeof real.release }));
          it('is replaced', async () => assert.deepEqual([now(), await later()], ['function', 'function']));`),
      };
      expectAllPass(await run(bundler, specs, { config, commands }), specs);
    });

    test('says what to do about a package that only a private file imports', async () => {
      const specs = {
        'a.spec.js': "import { one } from 'counted';\nit('reads', () => void one);",
      };
      const { output } = await run(bundler, specs, { config, commands, options: { isolate: true } });
      expect(output).toMatch(/'counted' loads asynchronously.*hoist: 'await'/);
    });
  });

  test('does so in production mode, with an eval devtool', async () => {
    const config = "mode: 'production', devtool: 'eval',";
    expectAllPass(await run(bundler, ALL, { config }), ALL);
  });

  test("does so with hoist: 'await', also for a module that awaits", async () => {
    const specs = { ...SOURCES, ...SPECS, ...AWAITS };
    const config = "output: { path: process.cwd() + '/out', library: { type: 'commonjs2' } },";
    const commands = [
      BUILD[bundler],
      `echo "import main from './out/main.js'; await main;" > wait.mjs`,
      'mocha --enable-source-maps wait.mjs',
    ];
    expectAllPass(await run(bundler, specs, { options: { hoist: 'await' }, config, commands }), specs);
  });

  test('keeps the error for a missing module in a build without private modules', async () => {
    const { status, output } = await run(bundler, { 'a.spec.js': "import 'typo'; it('runs', () => {});" });
    expect([status, output]).toEqual([1, expect.stringContaining("Can't resolve 'typo'")]);
  });

  test('finds the test files of a require.context', async () => {
    const specs = {
      ...REQUIRES_MISSING,
      'list.js': "const all = require.context('.', true, /\\.spec\\./); all.keys().forEach(all);",
    };
    expectAllPass(await run(bundler, specs, { config: "entry: './src/list.js'," }), specs);
  });

  test('shares a file that an option excludes', async () => {
    const file = (count) =>
      `import { next } from './counter.js';\nit('counts on', () => { if (next() !== ${count}) throw new Error('copied'); });`;
    const specs = { 'counter.js': SOURCES['counter.js'], 'a.spec.js': file(1), 'b.spec.js': file(2) };
    const options = { isolate: true, exclude: ['node_modules', 'src/counter.js'] };
    expectAllPass(await run(bundler, specs, { options }), specs);
  });

  test('follows edits in watch mode, with a cache on disk', async () => {
    const specs = {
      'users.js': "import { name } from './later.js'; export const user = name;",
      'a.spec.js': "it('waits', () => {});",
    };
    const replacing = spec(`
      import { user } from './users.js';
      Spy.replaceModule('./later.js', (real) => ({ name: real.name + ' replaced' }));
      it('runs', () => console.log('user:', user));`);
    const edits = [
      [/1 passing/, 'a.spec.js', replacing],
      [/there is no such module/, 'later.js', "export const name = 'Ada';"],
    ];
    const cache = bundler === 'webpack' ? "{ type: 'filesystem' }" : "{ type: 'persistent' }";
    const config = `
      cache: ${cache},
      plugins: [spyswap(), (compiler) => compiler.hooks.done.tap('mocha', () => {
        process.getBuiltinModule('child_process').spawnSync('${MOCHA}', { shell: true, stdio: 'inherit' });
      })],`;
    const until = (output, folder) => {
      if (edits[0]?.[0].test(output)) writeFileSync(join(folder, 'src', edits[0][1]), edits.shift()[2]);
      return output.includes('user: ');
    };
    const { output } = await run(bundler, specs, { config, commands: [`${BUILD[bundler]} --watch`], until });
    expect(output).toContain('user: Ada replaced');
  });
});

describe('without the plugin', () => {
  const specs = { ...SOURCES, ...SPECS };

  test.each([
    ['webpack', 'eval'],
    ['webpack', 'inline-source-map'],
    ['rspack', 'eval-source-map'],
  ])('%s replaces each kind of module, with the devtool %s', async (bundler, devtool) => {
    expectAllPass(await run(bundler, specs, { babel: BABEL, config: `devtool: '${devtool}',` }), specs);
  });

  test.each([
    ['numeric ids', 'rspack', SMALL, "mode: 'production',", /optimization\.moduleIds to be 'named'/],
    ['minified text', 'rspack', SMALL, 'optimization: { minimize: true },', /optimization\.minimize to be false/],
    [
      'merged modules',
      'rspack',
      SMALL,
      'optimization: { concatenateModules: true },',
      /concatenateModules to be false/,
    ],
    [
      'merged modules',
      'webpack',
      SMALL,
      'optimization: { concatenateModules: true },',
      /concatenateModules to be false/,
    ],
    ["a test's own require() of what is missing", 'rspack', REQUIRES_MISSING, '', /'absent' is not installed/],
    ['a barrel that is skipped', 'rspack', BARREL, '', /'pure' cannot be replaced for/],
    ['a barrel that is skipped', 'webpack', BARREL, '', /'pure' cannot be replaced for .\/src\/uses-pure\.js/],
  ])('refuses %s in %s, and names the plugin', async (_, bundler, files, config, message) => {
    const { status, output } = await run(bundler, files, { babel: BABEL, config });
    expect(output).toMatch(message);
    expect([status, output]).toEqual([1, expect.stringContaining("the plugin 'spyswap/webpack'")]);
  });

  test('the plugin can be added beside the Babel plugin', async () => {
    expectAllPass(await run('webpack', ALL, { babel: BABEL, config: 'plugins: [spyswap()],' }), ALL);
  });

  test("Istanbul adds up a module's copies", async () => {
    const files = {
      ...SMALL,
      'b.spec.js': `${SMALL['a.spec.js']}
        after(() => process.getBuiltinModule('fs').writeFileSync('coverage.json', JSON.stringify(globalThis.__coverage__)));`,
    };
    const inspect = (folder) => JSON.parse(readFileSync(join(folder, 'coverage.json'), 'utf8'));
    const result = await run('webpack', files, { babel: ['istanbul', ...BABEL], inspect });
    expectAllPass(result, files);
    expect(result.inspected[join(result.folder, 'src/rows.js')].f).toEqual({ 0: 2 });
    expect(result.inspected[join(result.folder, 'src/db.js')]).toBeUndefined();
  });
});

test.each([
  [
    'a helper of a file that shares modules',
    { 'a.spec.js': "import './helper.js'; it('runs', () => {});" },
    /a helper replaces '.\/db\.js' for .\/src\/a\.spec\.js/,
  ],
  [
    'a set-up file that comes too late',
    { 'set-up.js': "import './users.js'; import './helper.js';" },
    /has already run\. It was loaded by .\/src\/users\.js/,
  ],
])('%s is an error', async (_, files, message) => {
  const { status, output } = await run('rspack', { ...SMALL, 'helper.js': SOURCES['helper.js'], ...files });
  expect([status, output]).toEqual([1, expect.stringMatching(message)]);
});

test('a linked copy of the package stays shared', async () => {
  const specs = {
    'own.js': "export { Spy as helpersSpy } from 'spyswap';",
    'a.spec.js': spec(`
      import { helpersSpy } from './own.js';
      it('has one Spy', () => assert.equal(helpersSpy, Spy));`),
  };
  const link = 'mv node_modules/spyswap linked && ln -s ../linked node_modules/spyswap';
  const commands = [link, BUILD.rspack, MOCHA];
  expectAllPass(await run('rspack', specs, { options: { isolate: true }, commands }), specs);
});
