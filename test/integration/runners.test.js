const { expectPasses, runHost } = require('../hosts/harness');
const { modules, read } = require('./lifetimes/read');

const replaced = read('other-libraries', /^replaced/);
const retried = read('repeated', /^retry/);
const oneProcess = { ...modules, ...read('one-process') };
const [REPLACED_TESTS, TIMER_TESTS, ONE_PROCESS_TESTS] = [10, 4, 6];

test.each(['vitest', 'vitest-shared'])('a test lasts through its fixtures and all its hooks on %s', (host) =>
  expectPasses(host, {
    specs: { ...modules, ...read('vitest'), ...read('other-libraries') },
    // One more is expected to fail.
    passed: 19 + REPLACED_TESTS + TIMER_TESTS,
  }),
);

test('a clean-up that throws fails its own test under Vitest', async () => {
  const spec = `import { Spy } from 'spyswap';
    it('freezes', () => { const door = { open() {} }; Spy.on(door, 'open'); Object.freeze(door); });
    it('follows', () => {});`;
  const result = await runHost('vitest', { specs: { 'frozen.spec.ts': spec } });
  expect(result).toMatchObject({ passed: 1, failed: 1, output: expect.stringMatching(/freezes\n.*cannot restore/) });
});

test.each(['node-test', 'node-test-node24'])('a test lasts through t.after and its subtests on %s', (host) =>
  expectPasses(host, { specs: { ...modules, ...read('node-test'), ...replaced }, passed: 8 + REPLACED_TESTS }),
);

test('files stay apart under node --test in one process', () =>
  expectPasses('node-test-node24', {
    specs: oneProcess,
    commands: ['node --import tsx --import spyswap/register --test --test-isolation=none src/*.spec.ts'],
    passed: ONE_PROCESS_TESTS,
  }));

test.each([
  ['mocha-tspc', ['tspc --noCheck', 'mocha --retries 2 "out/**/*.spec.js"'], retried],
  ['jasmine-esbuild-cjs', ['node build-tests.mjs', 'jasmine --random=false out/specs.cjs'], {}],
])('files stay apart, and the clean-up leaves the work of others alone, on %s', (host, commands, more) =>
  expectPasses(host, {
    specs: { ...oneProcess, ...replaced, ...more },
    commands,
    passed: ONE_PROCESS_TESTS + REPLACED_TESTS + Object.keys(more).length,
  }),
);

test('a top-level Spy.on stays in its file under Mocha with no compile step', () =>
  expectPasses('plain-mocha', { specs: { ...modules, ...read('one-process', /^(?!a-)/) }, passed: 5 }));

test('retries and fake timers work under Jest', () =>
  expectPasses('jest-babel', {
    specs: { ...modules, ...read('other-libraries'), ...retried },
    passed: REPLACED_TESTS + TIMER_TESTS + 1,
  }));

test('each round of --rerun-each has its hooks under Bun', () =>
  expectPasses('bun', {
    specs: { ...oneProcess, ...read('repeated', /^rerun/), ...replaced },
    commands: ['bun test --rerun-each 2'],
    passed: 2 * (3 + ONE_PROCESS_TESTS + REPLACED_TESTS),
  }));
