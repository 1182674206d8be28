const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { HOSTS } = require('../harness/packages');
const { FILES, SPECS, TESTS } = require('./private-specs');
const { BUNDLERS, runBuilds } = require('./run-builds');

const MOCHA = join(HOSTS, 'node_modules/mocha/bin/mocha.js');
const common = { entries: ['src/main.ts'], options: {}, external: ['outside'] };

const BUILDS = {
  commonjs: { ...common, run: [MOCHA, 'OUT/main.cjs'] },
  minified: { ...common, format: 'esm', minify: true, external: ['outside', 'spyswap'], run: [MOCHA, 'OUT/main.mjs'] },
  entries: {
    ...common,
    entries: ['src/set-up.ts', ...Object.keys(SPECS).flatMap((name) => (/\.spec\./.test(name) ? `src/${name}` : []))],
    external: ['outside', 'spyswap', 'stateful'],
    run: [MOCHA, '--file', 'OUT/set-up.cjs', 'OUT/*.spec.cjs'],
  },
  setUpAlone: { entries: ['src/apart/set-up.ts'], options: {}, external: ['spyswap'], run: ['--version'] },
  apart: {
    entries: ['src/apart/test.ts'],
    options: {},
    external: ['spyswap'],
    run: [MOCHA, '--file', 'out/setUpAlone/set-up.cjs', 'OUT/test.cjs'],
  },
  hidden: { entries: ['src/hidden/main.ts'], options: {} },
  upFront: {
    ...common,
    entries: ['src/up-front/main.ts'],
    format: 'esm',
    external: ['stateful', 'spyswap'],
    options: { hoist: 'require' },
    run: [MOCHA, 'OUT/main.mjs'],
  },
  plain: { entries: ['src/counter.ts'], options: {} },
};

const OTHERS = {
  'apart/set-up.ts': `import { Spy } from 'spyswap';\nSpy.replaceModule('./word', () => ({ word: 'replaced' }));`,
  'apart/word.ts': `export const word = String('real');`,
  'apart/test.ts': `import { word } from './word';\nit('must not see the real module', () => console.log(word));`,
  'hidden/main.ts': `import { list } from './list';\nconsole.log(list);`,
  'hidden/list.ts': `import '../d-again.spec';\nexport const list = 1;`,
  'up-front/main.ts': `import { Spy } from 'spyswap';\nimport './user';
Spy.replaceModule('stateful', () => ({}));\nit('does not run', () => {});`,
  'up-front/user.ts': `import { token } from 'stateful';\nconsole.log(token);`,
};

describe.each(BUNDLERS)('private modules from %s', (bundler) => {
  let results;

  beforeAll(async () => {
    results = await runBuilds(bundler, BUILDS, {
      specs: { ...SPECS, ...OTHERS },
      files: FILES,
      inspect: (folder) => ({
        bundle: readFileSync(join(folder, 'out/commonjs/main.cjs'), 'utf8'),
        plain: readFileSync(join(folder, 'out/plain/counter.cjs'), 'utf8'),
      }),
    });
  });

  test.each([
    ['one CommonJS bundle', 'commonjs'],
    ['a minified ES module, with the runtime outside it', 'minified'],
    ['an entry point for each file', 'entries'],
  ])('%s', (_, name) => {
    expect(results[name]).toEqual({ status: 0, printed: expect.stringContaining(`${TESTS} passing`) });
  });

  test("the bundle holds a module's text once", () => {
    expect(results.inspected.bundle.match(/the text of the counter/g)).toHaveLength(1);
  });

  test('a build that asks for none has no factories', () => {
    expect(results.inspected.plain).toContain('the text of the counter');
    expect(results.inspected.plain).not.toContain('__spyswapFactory');
  });

  test('a call that turns up after the build has begun is an error', () => {
    expect(results.hidden.error).toMatch(/src\/d-again.spec.ts needs private modules.*'isolate'/);
  });

  test("a build without factories does not pass a set-up file's replacement by in silence", () => {
    expect(results.apart.printed).toContain("the real './word' has run although it is replaced");
  });

  test('an external module that the output loads up front is refused', () => {
    expect(results.upFront.printed).toMatch(/cannot keep 'stateful' from being evaluated: it is external/);
  });
});
