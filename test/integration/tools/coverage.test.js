const { readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { expectPasses } = require('../../hosts/harness');
const { withoutSpyswap } = require('./without-spyswap');

const SPECS = join(__dirname, 'measured');
const SOURCES = ['amount.tsx', 'badge.tsx', 'format.ts', 'invoice.ts', 'rates.ts'];

// The spy is transparent, so the same code runs. It also proves that the plugin was on.
const WATCHING = {
  'src/invoice.spec.tsx': `${readFileSync(join(SPECS, 'invoice.spec.tsx'), 'utf8')}
    import { Spy } from 'spyswap';
    const { taxRate } = Spy.watchModule('./rates', 'taxRate');
    afterEach(() => taxRate.hasCallHistory('DE', 'FR', 'DE'));`,
};

const jestWith = (provider) => [`jest --runInBand --coverage --coverageProvider=${provider} --coverageReporters=json`];
const vitestWith = (provider) => [`vitest run --coverage --coverage.provider=${provider} --coverage.reporter=json`];

/** Each statement, function and branch of each source file, with its line and how often it ran. */
function readCoverage(project) {
  const report = JSON.parse(readFileSync(join(project, 'coverage/coverage-final.json'), 'utf8'));
  const counted = (places, hits) =>
    Object.keys(places).map((id) => [(places[id].loc ?? places[id]).start.line, hits[id]]);
  const files = Object.values(report).map((file) => [
    basename(file.path),
    {
      statements: counted(file.statementMap, file.s),
      functions: counted(file.fnMap, file.f),
      branches: counted(file.branchMap, file.b),
    },
  ]);
  return Object.fromEntries(files.filter(([name]) => !name.includes('.spec.')));
}

async function measureBoth(host, commands) {
  const options = { specs: SPECS, commands, passed: 1, inspect: readCoverage };
  const plain = await expectPasses(withoutSpyswap(host), options);
  const rewritten = await expectPasses(host, { ...options, files: WATCHING });
  expect(Object.keys(plain.inspected)).toEqual(expect.arrayContaining(SOURCES));
  // The body of `neverCalled`.
  expect(plain.inspected['rates.ts'].statements).toContainEqual([15, 0]);
  return { plain: plain.inspected, rewritten: rewritten.inspected };
}

it.each([
  ['jest-babel', jestWith('babel')],
  ['jest-ts-isolated', jestWith('babel')],
  ['vitest', vitestWith('istanbul')],
])(
  "Istanbul's statements, functions and branches are the same with and without spyswap on %s",
  async (host, commands) => {
    const { plain, rewritten } = await measureBoth(host, commands);
    expect(rewritten).toEqual(plain);
  },
);

it.each([
  ['jest-babel', jestWith('v8')],
  ['jest-ts-isolated', jestWith('v8')],
  ['vitest', vitestWith('v8')],
  ['mocha-tspc', ['tspc', 'c8 --reporter=json mocha "out/**/*.spec.js"']],
])("V8's covered lines are the same with and without spyswap on %s", async (host, commands) => {
  const linesOf = (coverage) =>
    Object.entries(coverage).flatMap(([name, { statements }]) =>
      statements.map(([line, hits]) => `${name}:${line} ${hits > 0 ? 'ran' : 'did not run'}`),
    );
  const { plain, rewritten } = await measureBoth(host, commands);
  expect(linesOf(rewritten).sort()).toEqual(linesOf(plain).sort());
});

const ENDINGS = {
  enum: 'export enum Size { Small }',
  namespace: 'export namespace Sizes {\n  export const small = 1;\n}',
  nested: 'export namespace Sizes {\n  export enum Size {\n    Small,\n  }\n}',
  unterminated: 'export const eight = four() * 2',
};

it.each([
  ['jest-babel', jestWith('v8')],
  ['jest-ts-isolated', jestWith('v8')],
  ['vitest', vitestWith('v8')],
])('V8 counts no helper as a function or a branch, however a file ends, on %s', async (host, commands) => {
  const names = Object.keys(ENDINGS);
  const four =
    "import { twice } from './twice';\nexport const four = () => twice(2);\nexport const again = () => four();";
  const specs = {
    ...Object.fromEntries(
      names.map((name, index) => [`${name}.ts`, `${four}\n${ENDINGS[name]}${index % 2 ? '' : '\n'}`]),
    ),
    'twice.ts': 'export const twice = (n: number) => n * 2;\n',
    'ends.spec.ts': `${names.map((name) => `import * as _${name} from './${name}';`).join('\n')}
      it('calls all', () => { for (const { again } of [${names.map((name) => `_${name}`)}]) expect(again()).toBe(4); });`,
  };
  const options = { specs, commands, passed: 1, inspect: readCoverage };
  const plain = await expectPasses(withoutSpyswap(host), options);
  expect(Object.keys(plain.inspected)).toContain('enum.ts');
  expect((await expectPasses(host, options)).inspected).toEqual(plain.inspected);
});
