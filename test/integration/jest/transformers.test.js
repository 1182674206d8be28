const { expectPasses, runHost } = require('../../hosts/harness');
const { expectPassesBesideGaps, specsIn } = require('./not-compiled');

const TRANSFORMERS = Object.fromEntries(
  Object.entries(specsIn('wrapped')).map(([name, text]) => [`wrapped/${name}`, text]),
);
const ESM = { NODE_OPTIONS: '--experimental-vm-modules' };

/** Each kind gets a folder of its own. */
function configFor(kinds, others = {}) {
  const entries = Object.entries(kinds).map(([name, transformer]) => [
    `/src/${name}/`,
    ['spyswap/jest', { transformer }],
  ]);
  const config = { ...others, transform: { ...others.transform, ...Object.fromEntries(entries) } };
  return { ...TRANSFORMERS, 'jest.config.js': `module.exports = ${JSON.stringify(config)};` };
}

function specsFor(folder, { from = '.', wrap = (code) => code } = {}) {
  const files = {
    'rates.ts': 'export const rate = (): number => 2;\nexport const UNIT: string = "EUR";',
    'db.ts': 'throw new Error("The real database was loaded");',
    'price.ts': `import { load } from '${from}/db';
      import { UNIT, rate } from '${from}/rates';
      export const price = (): string => load() * rate() + UNIT;`,
    'price.spec.ts': `import { Spy } from 'spyswap';
      import { price } from '${from}/price';
      const rates = Spy.mockModule('${from}/rates', 'rate');
      Spy.replaceModule('${from}/db', () => ({ load: () => 10 }));
      it('mocks and replaces', () => {
        rates.rate.returns(3);
        expect(price()).toBe('30EUR');
      });
      it('has the lines of the file', () => expect(new Error().stack).toContain('price.spec.ts:9:'));`,
  };
  return Object.fromEntries(Object.entries(files).map(([name, code]) => [`${folder}/${name}`, wrap(code)]));
}

const specsForAll = (kinds) => Object.assign({}, ...Object.keys(kinds).map((name) => specsFor(name)));

it('wraps transformers of every shape', async () => {
  const kinds = {
    plain: './wrapped/plain',
    string: '<rootDir>/wrapped/string.js',
    factory: ['./wrapped/factory', { loader: 'ts' }],
    module: './wrapped/module.mjs',
    awaiting: ['./wrapped/awaiting.mjs'],
    'from-disk': './wrapped/from-disk',
    checking: './wrapped/checking',
    'own-syntax': './wrapped/own-syntax',
    'own-babel': './wrapped/own-babel',
    'own-swc': './wrapped/own-swc',
  };
  const specs = {
    ...specsForAll(kinds),
    ...specsFor('own-syntax', { wrap: (code) => `<script>${code}\n</script>` }),
    ...specsFor('own-swc', { from: '~/own-swc' }),
    'raw/fixture.js': "import { a } from './a';\nexport const b = () => a();",
    'json/data.json': '{ "exports": "import" }',
    'own-syntax/card.vue':
      "<script>import { rate } from './rates';\nexport default { render: () => rate() };\n</script>",
    'plain/assets.spec.ts': `import { Spy } from 'spyswap';
      import data from '../json/data.json';
      import card from '../own-syntax/card.vue';
      import text from '../raw/fixture.js';
      Spy.mockModule('../own-syntax/rates', { rate: () => 7 });
      it('reaches a file that is no script', () => expect(card.render()).toBe(7));
      it('leaves JSON alone', () => expect(data).toEqual({ exports: 'import' }));
      it('leaves a script that is imported as text', () => expect(text).toMatch(/=> a\\(\\);$/));`,
  };
  const files = configFor({ ...kinds, raw: './wrapped/raw', json: './wrapped/as-it-is' });
  await expectPasses('jest-swc', { specs, files, passed: Object.keys(kinds).length * 2 + 3 });
});

it('wraps them in ES module mode, also one that has only processAsync', async () => {
  const kinds = {
    asynchronous: './wrapped/asynchronous',
    'from-disk': './wrapped/from-disk',
    'own-babel': './wrapped/own-babel',
    'own-swc': './wrapped/own-swc',
  };
  const files = configFor(kinds, { extensionsToTreatAsEsm: ['.ts'] });
  const specs = { ...specsForAll(kinds), ...specsFor('own-swc', { from: '~/own-swc' }) };
  await expectPasses('jest-swc', { specs, files, env: ESM, passed: 8 });
});

it('gives each entry its own transformer under Jest 27, whose babel-jest is a transformer itself', async () => {
  const kinds = { delegating: './delegating.js', default: 'babel-jest', plain: './wrapped/plain' };
  const files = {
    ...configFor({ ...kinds, raw: './wrapped/raw' }, { coverageReporters: ['text'] }),
    'delegating.js': `const babelJest = require('babel-jest').default;
      exports.process = (...args) => babelJest.process(...args);`,
    'babel.config.js': "module.exports = { plugins: ['@babel/plugin-transform-modules-commonjs'] };",
  };
  // Only the transformer of `plain` knows TypeScript.
  const wrap = (code) => code.replace(/: (?:number|string)/g, '');
  const specs = { ...specsFor('delegating', { wrap }), ...specsFor('default', { wrap }), ...specsFor('plain') };
  const commands = ['jest --runInBand --coverage'];
  const { output } = await expectPasses('plain-jest', { specs, files, commands, toolchains: ['jest27'], passed: 6 });
  expect(output.match(/price\.ts +\| +100 /g)).toHaveLength(3);
});

it('says what is wrong with the wrapped transformer or the file', async () => {
  const kinds = {
    missing: './wrapped/missing',
    asynchronous: './wrapped/asynchronous',
    empty: './empty.js',
    broken: './wrapped/own-swc',
    computed: './wrapped/own-swc',
  };
  const { output, passed } = await runHost('jest-swc', {
    files: { ...configFor(kinds), 'empty.js': 'exports.process = () => {};' },
    specs: {
      ...Object.fromEntries(Object.keys(kinds).map((name) => [`${name}/a.spec.ts`, "it('passes', () => {});"])),
      'broken/a.spec.ts': "import { a } from './a';\nit('passes', () => a(;",
      'computed/a.spec.ts': "import { Spy } from 'spyswap';\n\nSpy.mockModule('./' + 'a');",
    },
  });
  expect(passed).toBe(0);
  expect(output).toContain("cannot find './wrapped/missing', which spyswap/jest is to wrap");
  expect(output).toContain("'./wrapped/asynchronous', which spyswap/jest wraps, has only processAsync");
  expect(output).toContain("'./empty.js', which spyswap/jest wraps, gave no code for");
  expect(output).toMatch(/Expression expected[^]*a\.spec\.ts:2:/);
  expect(output).toMatch(/must be a string literal.*\n *in src\/computed\/a\.spec\.ts:3:16/);
});

it('makes an error of a test file, or of code under test, that it does not compile', () =>
  expectPassesBesideGaps('jest-swc', { specs: specsFor('all'), passed: 2, line: "['spyswap/jest', { transformer" }));

describe('beside the Babel plugin', () => {
  const run = (options) =>
    runHost('jest-babel', {
      specs: specsFor('twice'),
      files: { 'jest.config.js': `module.exports = { transform: { '\\\\.ts$': ['spyswap/jest', ${options}] } };` },
    });

  it('compiles each file once', async () => expect(await run('{}')).toMatchObject({ passed: 2, status: 0 }));

  it('refuses options that the plugin would not see', async () => {
    expect((await run('{ isolate: true }')).output).toContain(
      "spyswap/babel-plugin is listed in Babel's configuration, and would compile the files without the options",
    );
  });
});

describe('SWC', () => {
  it('has the mocks in the metadata of decorators, and still hoists jest.mock', () => {
    const jsc = {
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true },
    };
    const specs = {
      'di/inject.ts': `export const types = new Map();
        Object.assign(Reflect, { metadata: (key, value) => (target) => void types.set(key, value) });
        export const injectable = () => {};`,
      'di/store.ts': 'export class Store {}',
      'di/late.ts': 'throw new Error("jest.mock came too late");',
      'di/service.ts': `import { injectable } from './inject';
        import { Store } from './store';
        @injectable export class Service { constructor(readonly store: Store) {} }`,
      'di/service.spec.ts': `import { Spy } from 'spyswap';
        import { injectable, types } from './inject';
        import { answer } from './late';
        import './service';
        jest.mock('./late', () => ({ answer: 42 }));
        const { Store } = Spy.mockModule('./store', 'Store');
        it('has the mock', () => expect(types.get('design:paramtypes')[0]).toBe(Store));
        it('has the lines and the hoisting', () => {
          @injectable class Local {}
          expect([answer, new Error().stack]).toEqual([42, expect.stringContaining('service.spec.ts:10:')]);
        });`,
    };
    return expectPasses('jest-swc', { specs, files: configFor({ di: ['@swc/jest', { jsc }] }), passed: 2 });
  });

  it.each([
    ['jest-swc', 'CommonJS'],
    ['jest-swc-esm', 'ES module mode'],
  ])('runs jest.mock and vi.mock under runnerMocks on %s, in %s', (host) => {
    const spec = (runner) => `import { greet } from './greet';
      ${runner}.mock('./name', () => ({ name: () => '${runner}' }));
      it('is hoisted', () => expect(greet()).toBe('Hi ${runner}'));`;
    const specs = {
      'name.ts': 'throw new Error("The mock came too late");',
      'greet.ts': "import { name } from './name';\nexport const greet = () => `Hi ${name()}`;",
      'jest.spec.ts': spec('jest'),
      'vi.spec.ts': spec('vi'),
    };
    return expectPasses(host, { specs, options: { runnerMocks: true }, passed: 2 });
  });
});
