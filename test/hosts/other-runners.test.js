const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost } = require('./harness');

const specsOf = (host) => join(__dirname, 'other-runners', host);
const AVA_SPECS = ['mocked.spec.mjs', 'checkout.mjs', 'payments.mjs'];

test('AVA: a mock lasts for its file or its test', () => expectPasses('ava', { specs: specsOf('ava'), passed: 5 }));

test('NestJS: the testing module gets the mocks', () => expectPasses('nest', { specs: specsOf('nest'), passed: 4 }));

test('Rstest: a package or a built-in is replaced', () => {
  const specs = {
    'machine.ts':
      "import { release } from 'node:os';\nimport ms from 'ms';\nexport const facts = () => [release(), ms(1)];",
    'a.spec.ts': `import { Spy } from 'spyswap';
      import { facts } from './machine';
      Spy.replaceModule('node:os', () => ({ release: () => 'os' }));
      Spy.replaceModule('ms', () => () => 'ms');
      it('is replaced', () => expect(facts()).toEqual(['os', 'ms']));`,
  };
  return expectPasses('rstest', { specs, passed: 1 });
});

const plainSpecs = {
  'payments.ts': 'export const charge = () => 1;',
  'checkout.ts': "import { charge } from './payments';\nexport const checkout = () => charge();",
  'mocked.spec.ts': `import { Spy } from 'spyswap';
    import { checkout } from './checkout';
    Spy.mockModule('./payments', 'charge');
    it('runs', () => void checkout());`,
};

describe.each([
  {
    host: 'ava',
    line: "nodeArguments: ['--import=spyswap/register']",
    specs: Object.fromEntries(AVA_SPECS.map((name) => [name, readFileSync(join(specsOf('ava'), name), 'utf8')])),
    without: { 'ava.config.mjs': 'export default {};' },
  },
  {
    host: 'rstest',
    line: 'rspack: { plugins: [spyswap()] }',
    specs: plainSpecs,
    without: { 'rstest.config.mjs': 'export default { globals: true };' },
  },
  {
    host: 'nest',
    line: "astTransformers: { before: ['spyswap/transformer'] }",
    specs: plainSpecs,
    without: { 'jest.config.js': "module.exports = { transform: { '\\\\.ts$': 'ts-jest' } };" },
  },
])('$host names the line to add', ({ host, line, specs, without }) => {
  test.each([
    ['the test file', { files: without }, 'in a file that was not compiled'],
    ['the code under test', { options: { include: '**/*.spec.*' } }, 'none of the code under test'],
  ])('if %s was not compiled', async (_, setting, problem) => {
    const { status, output } = await runHost(host, { specs, ...setting });
    expect(output).toContain(problem);
    expect(output).toContain(line);
    expect(status).not.toBe(0);
  });
});
