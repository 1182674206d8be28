const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses } = require('../../hosts/harness');

const SOURCES = {
  'rates.ts': 'export const taxRate = () => 0.25;\nexport const UNIT = "EUR";\n',
  'price.ts': "import { taxRate } from './rates';\nexport const price = (net) => net * (1 + taxRate());\n",
};

const spec = ([first, second, third, fourth]) => `import { Spy } from 'spyswap';
import { price } from './price';
import { UNIT } from './rates';

describe('prices', () => {
  it('fills two snapshots on one line', () => {
    expect(price(1)).toMatchInlineSnapshot(${first}); expect(price(2) + UNIT).toMatchInlineSnapshot(${second});
  });

  it('corrects a snapshot', () => {
    expect(price(3))
      .toMatchInlineSnapshot(${third});
  });
});

const rates = Spy.mockModule('./rates', { taxRate: () => 1 });

it('fills a snapshot below a statement that was hoisted', () => {
  price(price(4));
  expect(rates.taxRate.getCallCount()).toMatchInlineSnapshot(${fourth});
});
`;

it.each([
  ['jest-babel', 'jest --runInBand --updateSnapshot'],
  ['jest-ts-isolated', 'jest --runInBand --updateSnapshot'],
  ['vitest', 'vitest run --update'],
])('%s writes each inline snapshot into its own call', async (host, command) => {
  const { inspected } = await expectPasses(host, {
    specs: { ...SOURCES, 'price.spec.ts': spec(['', '', '`"out of date"`', '']) },
    commands: [command],
    passed: 3,
    inspect: (project) => readFileSync(join(project, 'src/price.spec.ts'), 'utf8'),
  });
  // Jest formats the file with Prettier when it finds that.
  const withoutLayout = (code) => code.replace(/\s/g, '').replaceAll("'", '"');
  expect(withoutLayout(inspected)).toBe(withoutLayout(spec(['`2`', '`"4EUR"`', '`6`', '`2`'])));
});
