const { expectPasses } = require('../../hosts/harness');

const SOURCES = {
  'rates.ts': "export const UNIT: string = 'EUR';\nexport const taxRate = () => 0.25;",
  'price.ts': `
    import { UNIT, taxRate } from './rates';
    export const rateAtStart = taxRate();
    export const price = (net: number) => net * (1 + taxRate()) + ' ' + UNIT;`,
};

/** After a reset there are two editions of each module: the one that the file imported, and the one loaded since. */
const specs = (runner, load) => ({
  ...SOURCES,
  'in-file.spec.ts': `
    import { Spy } from 'spyswap';
    import { price } from './price';

    const { taxRate } = Spy.mockModule('./rates', { taxRate: () => 1, UNIT: 'CHF' });
    beforeEach(() => void ${runner}.resetModules());

    it.each([1, 2])("the file's mock reaches both editions in test %i", async () => {
      const fresh = ${load}('./price');
      expect(fresh.price).not.toBe(price);
      expect([price(100), fresh.price(100), fresh.rateAtStart]).toEqual(['200 CHF', '200 CHF', 1]);
      taxRate.wasCalled(3);
    });`,
  'in-test.spec.ts': `
    import { Spy } from 'spyswap';
    import { price } from './price';

    beforeEach(() => void ${runner}.resetModules());

    it.each([1, 2])('a mock of rate %i, declared before the module loads again, reaches both', async (rate) => {
      Spy.mockModule('./rates', { taxRate: () => rate, UNIT: 'CHF' });
      const fresh = ${load}('./price');
      const expected = 100 * (1 + rate) + ' CHF';
      expect([price(100), fresh.price(100), fresh.rateAtStart]).toEqual([expected, expected, rate]);
    });

    it('a mock declared after it has loaded again reaches both', async () => {
      const fresh = ${load}('./price');
      Spy.mockModule('./rates', { taxRate: () => 1, UNIT: 'CHF' });
      expect([price(100), fresh.price(100), fresh.rateAtStart]).toEqual(['200 CHF', '200 CHF', 0.25]);
    });

    it('both are real again', async () => {
      expect([price(100), (${load}('./price')).price(100)]).toEqual(['125 EUR', '125 EUR']);
    });`,
});

it.each([
  ['jest-babel', 'jest', 'require'],
  ['jest-ts-isolated', 'jest', 'await import'],
  ['vitest', 'vi', 'await import'],
])('mocks outlast a reset of the module registry on %s', (host, runner, load) =>
  expectPasses(host, { specs: specs(runner, load), passed: 6 }),
);

test.each([
  ['vitest', "import { vi as runner } from 'vitest';"],
  ['jest-ts-esm', "import { jest as runner } from '@jest/globals';"],
])('a mock follows a reset that a helper makes, on %s', (host, importRunner) => {
  const specs = {
    'clock.ts': "export const now = (): string => 'real';",
    'stamp.ts': "import { now } from './clock'; export const stamp = (): string => now();",
    'reset.ts': `${importRunner} export const reset = (): void => void runner.resetModules();`,
    'helper-resets.spec.ts': `import { Spy } from 'spyswap'; import { reset } from './reset';
      Spy.mockModule('./clock', { now: () => 'fake' });
      it('mocks the new edition', async () => {
        reset();
        const seen = (await import('./stamp')).stamp();
        if (seen !== 'fake') throw new Error(seen);
      });`,
  };
  return expectPasses(host, { specs, passed: 1 });
});
