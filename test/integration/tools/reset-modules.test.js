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
