const { expectPasses } = require('../../hosts/harness');

const SOURCES = {
  'clock.ts': 'export const now = () => 1;',
  'report.ts': "import { now } from './clock';\nexport const report = () => now();",
};

/** Passes only with a runtime that is this file's own, and of this file's realm. */
const spec = (header = '') => `${header}
import { Spy } from 'spyswap';
import { report } from './report';

const clock = Spy.mockModule('./clock', 'now');

it('has a runtime of its own', () => {
  clock.now.returns(2);
  expect(report()).toBe(2);
  expect(clock.now.mock.invocationCallOrder).toStrictEqual([1]);
  expect(() => clock.now.wasNotCalled()).toThrow(Error);
});

it('loads the code of the runtime only if no earlier file has', () => {
  const hasLoaded = Object.keys(require.cache).some((path) => path.endsWith('.code.cjs'));
  require('node:fs').appendFileSync('loads.txt', hasLoaded ? 'loaded ' : 'reused ');
  expect(Object.getOwnPropertySymbols(globalThis).map(String)).not.toContain('Symbol(spyswap.context)');
});`;

const loads = (folder) => require('node:fs').readFileSync(`${folder}/loads.txt`, 'utf8').trim();

async function run(specs, config = {}) {
  const { inspected } = await expectPasses('jest-babel', {
    specs: { ...SOURCES, ...specs },
    files: { 'jest.config.js': `module.exports = ${JSON.stringify(config)};` },
    passed: Object.keys(specs).length * 2,
    inspect: loads,
  });
  return inspected;
}

const JSDOM = '/** @jest-environment jsdom */';

test('a worker compiles the runtime once, whatever the environment and the mocks of a file', async () => {
  const specs = {
    'a.spec.ts': spec(),
    'b.spec.ts': spec(JSDOM),
    'c.spec.ts': spec("jest.mock('vm'); jest.mock('node:vm');"),
    'd.spec.ts': spec(JSDOM),
  };
  expect(await run(specs)).toBe('loaded reused reused reused');
});

test('a runtime that Jest transforms is loaded like any other module', async () => {
  const config = {
    transform: { '[.](ts|cjs)$': 'babel-jest' },
    transformIgnorePatterns: ['/node_modules/(?!spyswap/)'],
  };
  expect(await run({ 'a.spec.ts': spec(), 'b.spec.ts': spec() }, config)).toBe('loaded loaded');
});
