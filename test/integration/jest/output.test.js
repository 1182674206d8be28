const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { expectPasses, runHost } = require('../../hosts/harness');
const { specsIn } = require('./not-compiled');

const read = (project, path) => readFileSync(join(project, path), 'utf8');

describe('coverage', () => {
  const measured = specsIn('../tools/measured');
  const react = { runtime: 'automatic' };
  const TRANSFORMERS = {
    swc: ['@swc/jest', { jsc: { transform: { react } } }],
    // It compiles in two passes where a file seems to have a decorator.
    passes: [
      '@swc/jest',
      { jsc: { parser: { syntax: 'typescript', decorators: true }, transform: { react, decoratorMetadata: true } } },
    ],
    babel: 'babel-jest',
  };
  // The spy is transparent, so the same code runs. It also proves that spyswap was on.
  const WATCHING = `import { Spy } from 'spyswap';
    const { taxRate } = Spy.watchModule('./rates', 'taxRate');
    afterEach(() => taxRate.hasCallHistory('DE', 'FR', 'DE'));`;

  /** One run has each transformer twice, alone and wrapped, each with a copy of the files. */
  async function measure(provider) {
    const specs = {};
    const transform = {};
    for (const [name, transformer] of Object.entries(TRANSFORMERS)) {
      transform[`/src/${name}-alone/`] = transformer;
      transform[`/src/${name}-wrapped/`] = ['spyswap/jest', { transformer }];
      for (const [path, code] of Object.entries({ ...measured, 'untested.ts': measured['invoice.ts'] })) {
        const text = `/* As if it had a @decorator. */ ${code}`;
        specs[`${name}-alone/${path}`] = text;
        specs[`${name}-wrapped/${path}`] = text + (path.includes('.spec.') ? WATCHING : '');
      }
    }
    const config = { transform, collectCoverageFrom: ['src/*/*'], coverageReporters: ['json'] };
    const { inspected } = await expectPasses('plain-jest', {
      specs,
      toolchains: ['swc'],
      files: { 'jest.config.js': `module.exports = ${JSON.stringify(config)};` },
      commands: [`jest --runInBand --coverage --coverageProvider=${provider}`],
      passed: 6,
      inspect: (project) => Object.values(JSON.parse(read(project, 'coverage/coverage-final.json'))),
    });
    const counted = (places, hits) =>
      Object.keys(places).map((id) => [(places[id].loc ?? places[id]).start.line, hits[id]]);
    const countsIn = (folder) =>
      Object.fromEntries(
        inspected
          .filter(({ path }) => path.includes(folder))
          .map(({ path, statementMap, s, fnMap, f, branchMap, b }) => [
            basename(path),
            { statements: counted(statementMap, s), functions: counted(fnMap, f), branches: counted(branchMap, b) },
          ]),
      );
    const all = (kind) =>
      Object.fromEntries(Object.keys(TRANSFORMERS).map((name) => [name, countsIn(`${name}-${kind}`)]));
    return { alone: all('alone'), wrapped: all('wrapped') };
  }

  /** Not how often: a read of an export calls a getter of SWC's, which counts as the export's line. */
  const whatRan = (file) =>
    Object.values(file).map((counts) => counts.map(([line, hits]) => [line, [hits].flat().map(Boolean)]));

  const linesOf = (files) =>
    Object.entries(files).map(([name, { statements }]) => [
      name,
      new Set(statements.map(([line]) => line)),
      new Set(statements.filter(([, hits]) => hits > 0).map(([line]) => line)),
    ]);

  it.each(['babel', 'v8'])('is the same with and without spyswap, by the provider %s', async (provider) => {
    const { alone, wrapped } = await measure(provider);
    // The body of `neverCalled`.
    for (const files of Object.values(alone)) expect(files['rates.ts'].statements).toContainEqual([15, 0]);
    expect(wrapped.babel).toEqual(alone.babel);
    for (const name of ['swc', 'passes']) {
      expect(linesOf(wrapped[name])).toEqual(linesOf(alone[name]));
      // Jest counts SWC's own code too, where it finds a place for it. That differs around `import()` and a default literal.
      for (const file of provider === 'v8' ? Object.keys(alone[name]) : ['amount.tsx', 'badge.tsx', 'format.ts']) {
        expect([name, file, whatRan(wrapped[name][file])]).toEqual([name, file, whatRan(alone[name][file])]);
      }
    }
  });
});

it('has the lines and columns of the source in a stack, and writes an inline snapshot in its place', async () => {
  const specs = {
    'limits.ts':
      'export const limit = (): number => 1;\nexport const fail = (): never => {\n  throw new Error("over");\n};',
    'order.ts': "import { fail, limit } from './limits';\n\nexport const order = (n: number) => n > limit() && fail();",
    'order.spec.ts': [
      "import { Spy } from 'spyswap';",
      "import { order } from './order';",
      "it('writes', () => { expect(order(0)).toMatchInlineSnapshot(); });",
      "it('throws', () => { order(9); });",
      "Spy.mockModule('./limits', { limit: () => 5 });",
    ].join('\n'),
  };
  const { output, inspected } = await runHost('jest-swc', {
    specs,
    commands: ['jest --runInBand --ci=false'],
    inspect: (project) => read(project, 'src/order.spec.ts'),
  });
  expect(output).toMatch(/src\/limits\.ts:3:9\)\n.*src\/order\.ts:3:52\)\n.*src\/order\.spec\.ts:4:22\)/);
  expect(inspected).toContain('expect(order(0)).toMatchInlineSnapshot(`false`);');
});

it('gives the workers an option that is a regular expression, and compiles anew when it changes', async () => {
  const spec = `import { Spy } from 'spyswap';
    import { a } from './a';
    import { b } from './b';
    Spy.mockModule('./name', { name: () => 'mocked' });
    it('reaches the files that are compiled', () => {
      expect([a(), b(), typeof process.send]).toEqual([...process.env.EXPECTED.split(','), 'function']);
    });`;
  const source = (name) => `import { name } from './name';\nexport const ${name} = () => name();`;
  const config = `const exclude = [/node_modules/, new RegExp(process.env.LEFT_OUT, 'i')];
    module.exports = { transform: { '\\\\.ts$': ['spyswap/jest', { transformer: '@swc/jest', exclude }] } };`;
  const jest = 'jest --maxWorkers=2 --workerIdleMemoryLimit=2GB';
  await expectPasses('jest-swc', {
    specs: {
      'name.ts': "export const name = () => 'real';",
      'a.ts': source('a'),
      'b.ts': source('b'),
      'one.spec.ts': spec,
    },
    files: { 'jest.config.js': config },
    commands: [`LEFT_OUT=/A.ts EXPECTED=real,mocked ${jest}`, `LEFT_OUT=/B.ts EXPECTED=mocked,real ${jest}`],
    passed: 2,
  });
});
