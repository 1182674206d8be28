const { mkdirSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed } = require('../../hosts/harness');

const manifest = (name) => JSON.stringify({ name: `@shop/${name}`, main: 'index.ts' });

const WORKSPACES = {
  'my packages/money/package.json': manifest('money'),
  'my packages/money/index.ts': "export * from './tax rates';",
  'my packages/money/tax rates.ts': "export const UNIT = 'EUR';\nexport const taxRate = () => 0.25;",
  'my packages/cart/package.json': manifest('cart'),
  'my packages/cart/index.ts': `
    import { UNIT, taxRate } from '@shop/money';
    export const total = (net: number) => net * (1 + taxRate()) + ' ' + UNIT;`,
};

const SPECS = {
  'cart.spec.ts': `
    import assert from 'node:assert/strict';
    import { total } from '@shop/cart';
    import { Spy } from 'spyswap';

    it('mocks a workspace by its package name', () => {
      Spy.mockModule('@shop/money', { taxRate: () => 1, UNIT: 'CHF' });
      assert.equal(total(100), '200 CHF');
    });

    it('mocks the same export by its real path', () => {
      Spy.mockModule('../my packages/money/tax rates', { taxRate: () => 2 });
      assert.equal(total(100), '300 EUR');
    });

    it('leaves it real afterwards', () => assert.equal(total(100), '125 EUR'));`,
};

/** As npm, pnpm and Yarn link workspaces. */
function prepare({ project }) {
  mkdirSync(join(project, 'node_modules/@shop'));
  for (const name of ['money', 'cart']) {
    symlinkSync(join(project, 'my packages', name), join(project, 'node_modules/@shop', name), 'junction');
  }
}

it.each(['jest-babel', 'jest-ts-isolated', 'vitest'])(
  'a mock reaches from one linked workspace into another on %s, through paths with spaces',
  (host) => expectPasses({ ...hostNamed(host), prepare }, { specs: SPECS, files: WORKSPACES, passed: 3 }),
);
