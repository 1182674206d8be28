const { expectPasses } = require('../hosts/harness');
const { generateProject } = require('./private-modules/graphs');

const sample = { seed: Number(process.env.SEED ?? 11), count: Number(process.env.GRAPHS ?? 12) };
const passed = sample.count * 3;

async function seenOn(host, dialect, more) {
  const { output } = await expectPasses(host, { specs: generateProject(sample, dialect), passed, ...more });
  return output.match(/^SEEN .*/gm).sort();
}

let withJestMock;
beforeAll(async () => {
  withJestMock = await seenOn('plain-jest', 'jest');
  expect(withJestMock).toHaveLength(passed);
  expect(withJestMock.filter((line) => line.includes('fake')).length).toBeGreaterThan(passed / 2);
});

test.each([
  ['jest-babel', undefined],
  ['vitest-shared', undefined],
  ['mocha-esbuild', undefined],
  ['mocha-tspc', ['tspc --noCheck', 'mocha "out/**/*.spec.js"']],
])('generated graphs with cycles, barrels and import() give on %s what jest.mock gives', async (host, commands) => {
  expect(await seenOn(host, 'spyswap', { commands, options: { isolate: true } })).toEqual(withJestMock);
});
