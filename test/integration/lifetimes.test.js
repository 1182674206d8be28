const { expectPasses, hostNamed, runHost, testOn } = require('../hosts/harness');
const { modules, read } = require('./lifetimes/read');

/** Mocha has other names for two of the hooks. */
function forHost(host, specs) {
  if (hostNamed(host).runner !== 'mocha') return specs;
  const renamed = (code) => code.replace(/\b(before|after)All\(/g, '$1(');
  return Object.fromEntries(Object.entries(specs).map(([name, code]) => [name, renamed(code)]));
}

const MODULE_TESTS = 30;
const OBJECT_TESTS = 9;

test.each([
  'jest-babel',
  'jest-esm',
  'vitest-shared',
  'vitest-imports',
  'mocha-register',
  'mocha-esbuild',
  'jasmine-esbuild-esm',
  'node-test',
  'bun',
])('mocks last for their file, suite or test on %s', (host) => {
  const specs = read('passing');
  const all = {
    ...specs,
    'z-bystander.spec.ts': specs['a-bystander.spec.ts'].replaceAll('a file', 'a later file'),
    ...read('objects'),
  };
  return expectPasses(host, { specs: forHost(host, all), passed: MODULE_TESTS + OBJECT_TESTS });
});

test.each(['plain-jest', 'plain-vitest', 'plain-mocha'])('mocks of objects need no compile step on %s', (host) =>
  expectPasses(host, { specs: forHost(host, read('objects')), passed: OBJECT_TESTS }),
);

test.each([
  ['jest-babel', 'jest --testTimeout=1000', { passed: 5, failed: 3 }],
  ['vitest', 'vitest run --testTimeout=1000', { passed: 5, failed: 3 }],
  // Mocha counts the failed hook too.
  [
    'mocha-register',
    'mocha --import tsx --import spyswap/register --timeout 1000 "src/*.spec.ts"',
    { passed: 5, failed: 4 },
  ],
])('mocks are undone after a test that throws or times out on %s', async (host, command, counts) => {
  const result = await runHost(host, { specs: forHost(host, { ...modules, ...read('failing') }), commands: [command] });
  expect(result).toMatchObject(counts);
});

test.each(['jest-babel', 'vitest'])('concurrent tests keep apart or are refused on %s', (host) =>
  expectPasses(host, { specs: { ...modules, ...read('concurrent', /^concurrent/) }, passed: 7 }),
);

test('subtests of node:test are scopes inside their parent', () =>
  expectPasses('node-test', { specs: { ...modules, ...read('concurrent', /^subtests/) }, passed: 4 }));

testOn('karma-babel')('suites can be declared under Zone.js, as in Angular projects', () =>
  expectPasses('karma-babel', { specs: { ...modules, ...read('.', /^zone/) }, passed: 1 }),
);

test('Jasmine still knows the file of each suite and spec', async () => {
  const spec = `import 'spyswap';
    const report = ({ filename }) => console.log('declared in', filename);
    jasmine.getEnv().addReporter({ suiteDone: report, specDone: report });
    describe('a suite', () => it('a spec', () => {}));`;
  const { output } = await expectPasses('plain-jasmine', { specs: { 'own.spec.ts': spec }, passed: 1 });
  expect(output.match(/declared in .*/g)).toEqual([1, 2].map(() => expect.stringContaining('own.spec.ts')));
});

test.each(['mocha-esbuild', 'jasmine-esbuild-cjs'])(
  'a set-up file covers the run, and a test file never does, on %s',
  (host) => expectPasses(host, { specs: { ...modules, ...read('set-up') }, passed: 4 }),
);

test.each(['jest-babel', 'vitest'])('hooks under other names see the mocks of their suite on %s', (host) =>
  expectPasses(host, { specs: { ...modules, ...read('set-up', /^aliases/) }, passed: 1 }),
);
