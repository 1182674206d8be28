const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost, testOn } = require('../hosts/harness');

const specsOf = (...names) =>
  Object.fromEntries(
    names.map((name) => [`${name}.spec.js`, readFileSync(join(__dirname, 'interop', `${name}.spec.js`), 'utf8')]),
  );

describe.each([
  ['Jest 30, Vitest 4 and Jasmine 7', []],
  ['Jest 29, Vitest 3 and Jasmine 5', ['older-runners']],
])('with %s', (_, toolchains) => {
  test("a spy is at home in Jest's expect", () =>
    expectPasses('plain-jest', { toolchains, specs: specsOf('jest-like', 'jest'), passed: 8 }));

  test("a spy is at home in Vitest's expect", () =>
    expectPasses('plain-vitest', { toolchains, specs: specsOf('jest-like', 'vitest'), passed: 8 }));

  test("a spy is at home in Jasmine's expect", () =>
    expectPasses('plain-jasmine', { toolchains, specs: specsOf('jasmine'), passed: 6 }));
});

test('a spy differs from the mocks of Vitest 4 as documented', () =>
  expectPasses('plain-vitest', { specs: specsOf('vitest-4'), passed: 2 }));

// Jest's jsdom has no `Symbol.dispose` on Node 20, so there Babel falls back to a registered symbol.
test.each([
  ['plain-jest', '/** @jest-environment jsdom */\n'],
  ['plain-vitest', ''],
])('a spy can be declared with using on %s', (host, pragma) => {
  const source = readFileSync(join(__dirname, 'interop', 'using.spec.ts'), 'utf8');
  return expectPasses(host, { specs: { 'using.spec.ts': pragma + source }, passed: 2 });
});

test("Bun's matchers work inside facts", () => expectPasses('bun', { specs: specsOf('bun'), passed: 1 }));

describe("facts see the state of the platform's classes", () => {
  const specs = specsOf('platform');
  test.each([[[]], [['node22']], [['node24']]])('in Node, with the toolchains %j', (toolchains) =>
    expectPasses('mocha-register', { toolchains, specs, passed: 5 }),
  );
  test("in Jest's sandbox", () => expectPasses('plain-jest', { specs, passed: 5 }));
  test('in Bun', () => expectPasses('bun', { specs, passed: 5 }));
  testOn('vitest-browser')('in Chromium', () => expectPasses('vitest-browser', { specs, passed: 5 }));
});

test.each(['mocha-register', 'jest-babel', 'vitest'])('on %s, hooks and reads pass spies on built-ins by', (host) => {
  const modules = { 'clock.js': 'export const now = () => 1;\nexport const zone = () => 2;' };
  return expectPasses(host, { specs: { ...specsOf('built-ins'), ...modules }, passed: 3 });
});

test('facts cope with the DOM', () => expectPasses('plain-jest', { specs: specsOf('dom'), passed: 4 }));

test.each([
  ['plain-jest', /> 6 \| +save\.wasCalledWith/],
  ['plain-vitest', /- +"size": 4,\n\+ +"size": 3,/],
  ['plain-mocha', /- +"size": 3\n +\+ +"size": 4/],
  ['plain-jasmine', /different number \[3 != 4\]\s+Stack:\s+at .*failing\.spec\.js:6:/],
])('%s reports failed facts at the line of the test, whatever their values', async (host, ownReport) => {
  const { failed, output } = await runHost(host, { specs: specsOf('failing') });
  expect(output).toMatch(ownReport);
  expect(output).toContain('--> 0 / size / different number [3 != 4]');
  expect(output).toContain('--> 0 / big / different BigInt [1n != 2n]');
  expect(output).toContain("--> 0 / id / different string ['a' != 'b']");
  expect(output).toContain('failing.spec.js:6:');
  expect(failed).toBe(3);
});
