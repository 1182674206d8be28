const { expectPasses, runHost } = require('../hosts/harness');
const modules = require('./private-modules/modules');
const passing = require('./private-modules/passing');

const spec = (body) => `import { Spy } from 'spyswap'; import { same } from './same';\n${body}`;
const UNCHECKED = { 'mocha-tspc': ['tspc --noCheck', 'mocha "out/**/*.spec.js"'] };
const run = (host, specs, more) =>
  runHost(host, { specs: { ...modules, ...specs }, commands: UNCHECKED[host], ...more });
const passes = (host, specs, passed, more) =>
  expectPasses(host, { specs: { ...modules, ...specs }, commands: UNCHECKED[host], passed, ...more });

test.each([
  ...['jest-babel', 'jest-esm', 'jest-ts-isolated', 'vitest', 'vitest-shared'],
  ...['mocha-tspc', 'mocha-register', 'mocha-esbuild', 'jasmine-esbuild-esm'],
])('each form of a replacement works on %s', (host) => passes(host, passing, 19));

test('they work in the one context of a vm pool', () =>
  passes('vitest', passing, 19, { commands: ['vitest run --pool=vmThreads --no-isolate --maxWorkers=1'] }));

test.each(['jest-babel', 'vitest', 'mocha-esbuild'])('a mistyped specifier gets a warning on %s', async (host) => {
  const specs = {
    'editor.ts': `export { open } from 'editor-host';`,
    'a.spec.ts': spec(`import './editor'; Spy.replaceModule('editor-host', () => ({ open() {} }));
      Spy.replaceModule('./clok'); it('runs', () => {});`),
  };
  const { output } = await passes(host, specs, 1);
  expect(output.match(/spyswap: .* is replaced, but/g)).toEqual(["spyswap: './clok' is replaced, but"]);
});

test('they work on Vitest 3 without isolation', () =>
  passes('vitest-shared', passing, 19, { toolchains: ['older-runners'] }));

test.each(['jest-babel', 'mocha-tspc'])('a CommonJS package without a factory can be called on %s', (host) => {
  const specs = {
    'server.ts': `const express = require('express'); export const app = express(); export const router = express.Router();`,
    'a.spec.ts': spec(`import './server'; const express = Spy.replaceModule('express');
      it('is its default', () => { require('express')('again'); express.default.hasCallHistory('again'); });`),
  };
  return passes(host, specs, 1);
});

describe('a set-up file', () => {
  const specs = {
    'set-up.ts': `import { Spy } from 'spyswap';
      globalThis.db = Spy.replaceModule('./db', () => ({ query: Spy().returns('set-up'), TABLE: 'set-up' }));
      globalThis.clock = Spy.mockModule('./clock', { now: () => 'set-up', ZONE: 'set-up' });`,
    ...Object.fromEntries(
      ['a', 'c', 'e'].map((name) => [
        `${name}-shared.spec.ts`,
        `import { same } from './same'; import { routes } from './users'; import { stamp } from './stamp';
         it('reaches shared file ${name}', () => { same([routes()[0], stamp()], ['set-up', 'set-up']); db.query.wasCalled(3); });`,
      ]),
    ),
    'b-private.spec.ts': spec(`import { routes } from './users'; import { atLoad, stamp, zone } from './stamp';
      import { tick } from './clock';
      Spy.replaceModule('./mailer', () => ({}));
      it('reaches the copies of a private file', () => {
        same([routes()[0], atLoad, stamp(), zone(), tick()], ['set-up', 'set-up', 'set-up', 'set-up', 1]);
        clock.now.wasCalled(1);
      });`),
    'd-own.spec.ts': spec(`import { routes } from './users'; import { tick } from './clock';
      Spy.replaceModule('./db', () => ({ query: () => 'own' }));
      it('yields to the replacement of a file', () => same([routes()[0], tick()], ['own', 1]));`),
  };
  const vitest = (more) => ({
    'vitest.config.mjs': `import spyswap from 'spyswap/vite';
      export default { plugins: [spyswap()], test: { globals: true, setupFiles: ['src/set-up.ts'], ${more} } };`,
  });
  const list = ['set-up', ...Object.keys(specs).filter((name) => name.includes('.spec'))];

  test.each([
    ['jest-babel', { commands: ['jest -i --setupFilesAfterEnv ./src/set-up.ts'] }],
    ['jest-esm', { commands: ['jest -i --setupFilesAfterEnv ./src/set-up.ts'] }],
    ['vitest-shared', { files: vitest('') }],
    ['mocha-tspc', { commands: ['tspc --noCheck', 'mocha --require ./out/set-up.js "out/*.spec.js"'] }],
    ['mocha-esbuild', { files: { 'src/all-specs.ts': list.map((name) => `import './${name}';`).join('\n') } }],
  ])('replaces and mocks for every file on %s', (host, more) => passes(host, specs, 5, more));
});

describe('bad input', () => {
  const FAULTS = {
    throws: [`Spy.replaceModule('./clock', () => { throw new Error('boom'); });`, "factory for './clock' threw: boom"],
    async: [`Spy.replaceModule('./clock', async () => ({}));`, 'is asynchronous'],
    nothing: [`Spy.replaceModule('./clock', () => {});`, 'returned nothing'],
    object: [`Spy.replaceModule('./clock', {});`, 'is no function'],
    nested: [`it('x', () => Spy.replaceModule('./clock'));`, 'must stand at the top level'],
    block: [`if (Spy) { const clock = Spy.replaceModule('./clock'); }`, 'must stand at the top level'],
    computed: [`Spy.replaceModule('./' + 'clock');`, 'must be a string literal'],
    twice: [`Spy.replaceModule('./store'); Spy.replaceModule('./store/index');`, 'is replaced twice'],
    loaded: [`import { atLoad } from './stamp'; Spy.replaceModule('./clock', () => ({ atLoad }));`, 'has already run'],
    missing: [`Spy.replaceModule('not-installed', (real) => real);`, 'there is no such module'],
    real: [`Spy.replaceModule('./broken', (real) => real);`, 'threw while loading: it cannot load'],
  };
  const specs = {
    ...Object.fromEntries(
      Object.entries(FAULTS).map(([name, [code]]) => [`${name}.spec.ts`, spec(`${code}\nit('never runs', () => {});`)]),
    ),
    'replaces-clock.ts': passing['replaces-clock.ts'],
    'helper.spec.ts': `import './replaces-clock'; import './stamp'; it('never runs', () => {});`,
    'z-bystander.spec.ts': spec(`import { stamp } from './stamp'; it('is untouched', () => same(stamp(), 'real'));`),
  };

  test.each(['jest-babel', 'jest-esm', 'jest-ts-isolated', 'vitest-shared'])(
    'gets its cause, file and line, and leaves nothing replaced, on %s',
    async (host) => {
      const { output, passed } = await run(host, specs);
      for (const [name, [, text]] of Object.entries(FAULTS)) {
        expect(output).toMatch(new RegExp(`${text}.*\\n(?:.*\\n)?\\s+in src/${name}\\.spec\\.ts:2`));
      }
      expect(output).toMatch(/(?:a helper replaces|If this is a helper).*'isolate'.*\n\s+in src\/replaces-clock\.ts:2/);
      expect(passed).toBe(1);
    },
  );

  test('a host that cannot give a file its own modules says which can', async () => {
    const commands = [
      'tspc --noCheck',
      'esbuild out/all-specs.js --bundle --platform=node --format=esm --outfile=b.mjs',
      'mocha b.mjs',
    ];
    const specs = { 'a.spec.ts': spec(`Spy.replaceModule('./db'); it('never runs', () => {});`) };
    const { output, passed } = await run('mocha-tspc-esbuild', specs, { commands });
    expect({ output, passed }).toEqual({ output: expect.stringMatching(/cannot give.*'spyswap\/esbuild'/), passed: 0 });
  });
});

describe('files that share modules', () => {
  const mocking = (name) =>
    spec(`import { stamp } from './stamp';
    Spy.mockModule('./clock', { now: () => 'fake' }); it('${name}', () => same(stamp(), 'fake'));`);
  const plain = (name) => `import { stamp } from './stamp'; it('${name}', () => void stamp());`;
  const warningsIn = ({ output }) => output.match(/spyswap: .*'isolate'/g) ?? [];

  test.each(['mocha-esbuild', 'mocha-tspc'])('are warned once of a mock that comes too late, on %s', async (host) => {
    const specs = { 'a.spec.ts': plain('a'), 'b.spec.ts': mocking('b'), 'c.spec.ts': mocking('c') };
    expect(warningsIn(await passes(host, specs, 3))).toEqual([
      expect.stringContaining("src/b.spec.ts mocks 'now' of './clock' too late for src/stamp.ts"),
    ]);
  });

  test('are warned of a use inside a function, and of a constant', async () => {
    const specs = {
      'a.spec.ts': spec(`import './indirect'; it('a', () => void Spy());`),
      'indirect.ts': `import { now, ZONE } from './clock'; const read = () => now() + ZONE; export const value = read();`,
      'b.spec.ts': spec(`Spy.mockModule('./clock', { now: () => '', ZONE: '', tick: () => 0 }); it('b', () => {});`),
    };
    expect(warningsIn(await passes('mocha-esbuild', specs, 2))).toEqual([
      expect.stringContaining("'now' of './clock' too late for src/indirect.ts"),
      expect.stringContaining("'ZONE' of './clock' too late for src/indirect.ts"),
    ]);
  });

  test.each(['mocha-esbuild', 'vitest-shared'])('are warned once of a mock that leaks, on %s', async (host) => {
    const specs = { 'a.spec.ts': mocking('a'), 'b.spec.ts': mocking('b'), 'c.spec.ts': mocking('c') };
    expect(warningsIn(await passes(host, specs, 3)).filter((text) => text.includes('used the mock'))).toEqual([
      expect.stringContaining("src/stamp.ts used the mock of 'now' of './clock'"),
    ]);
  });

  test.each([
    ['in a run of one file', 'mocha-esbuild', ['b'], undefined],
    ['with isolate', 'mocha-esbuild', ['a', 'b', 'c'], { isolate: true }],
    ['under Vitest with its isolation', 'vitest', ['a', 'b', 'c'], undefined],
    ['under Jest', 'jest-babel', ['a', 'b', 'c'], undefined],
  ])('are not warned %s', async (_, host, names, options) => {
    const specs = Object.fromEntries(names.map((name) => [`${name}.spec.ts`, (name === 'a' ? plain : mocking)(name)]));
    // A set-up file is no earlier test file.
    const files = {
      'src/all-specs.ts': ['set-up', ...Object.keys(specs)].map((name) => `import './${name}';`).join(''),
    };
    specs['set-up.ts'] = `import { Spy } from 'spyswap'; import './stamp'; Spy.configure({});`;
    expect(warningsIn(await passes(host, specs, names.length, { options, files }))).toEqual([]);
  });
});

test.each(['mocha-tspc', 'vitest-shared'])(
  'isolate takes globs, and covers what a test file imports, on %s',
  (host) => {
    const counts = (expected) => `import { same } from './same'; import { tick } from './clock';
    const count = tick(); it('has counted', () => same(${expected}, true));`;
    const specs = {
      'a.spec.ts': counts('globalThis.count = (globalThis.count ?? 0) + 1, count === globalThis.count').replace(
        /same\((.*), true/,
        'same(($1), true',
      ),
      'own-b.spec.ts': counts('count === 1'),
      'own-c.spec.ts': `import './own-suite'; ${counts('count === 2')}`,
      'own-suite.ts': counts('count === 1'),
    };
    return passes(host, { ...specs, 'z.spec.ts': specs['a.spec.ts'] }, 5, { options: { isolate: 'src/own-*' } });
  },
);

test('import() gets the copy where TypeScript leaves it in CommonJS', () => {
  const own = (name) => `import { same } from './same'; import { tick } from './clock';
    it('${name}', async () => same([tick(), (await import('./clock.js')).tick(), await (await import('./lazy.js')).next()], [1, 2, 3]));`;
  const specs = {
    'a.spec.ts': own('a'),
    'b.spec.ts': own('b'),
    'lazy.ts': `export const next = async () => (await import('./clock.js')).tick();`,
  };
  const commands = ['tspc --noCheck --module node16', 'mocha "out/*.spec.js"'];
  return passes('mocha-tspc', specs, 2, { commands, options: { isolate: true } });
});
