const { cpSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed } = require('../../hosts/harness');

// A shared test library with a spyswap of its own, as when two version ranges do not overlap.
const TEST_KIT = {
  'node_modules/test-kit/package.json': '{ "name": "test-kit" }',
  'node_modules/test-kit/index.js': "exports.OtherSpy = require('spyswap').Spy;",
  'node_modules/test-kit/index.d.ts': "export declare const OtherSpy: typeof import('spyswap').Spy;",
};

const SPECS = {
  'rates.ts': 'export const taxRate = (country: string): number => country.length / 8;',
  'price.ts': `
    import { taxRate } from './rates';
    export const price = (net: number) => net * (1 + taxRate('DE'));`,
  'alias.spec.ts': `
    import assert from 'node:assert/strict';
    import { Spy } from 'spy4js';
    import { price } from './price';

    const { taxRate } = Spy.mockModule('./rates', { taxRate: () => 3 });

    it('mocks through a third copy, under the alias', () => assert.equal(price(100), 400));
    it('starts afresh', () => taxRate.wasNotCalled());`,
  'mixed.spec.ts': `
    import assert from 'node:assert/strict';
    import { Spy } from 'spyswap';
    import { OtherSpy } from 'test-kit';
    import { price } from './price';

    const { taxRate } = Spy.mockModule('./rates', { taxRate: () => 1 });
    const clock = { now: () => 'real' };
    const listener = OtherSpy('listener');

    it('has two copies', () => assert.notEqual(Spy, OtherSpy));

    it("takes the other copy's matchers", () => {
      assert.equal(price(100), 200);
      taxRate.wasCalledWith(OtherSpy.IGNORE);
      taxRate.wasCalledWith(OtherSpy.COMPARE((country) => country === 'DE'));
      taxRate.wasNotCalledWith(OtherSpy.COMPARE((country) => country === 'FR'));
    });

    it("knows the other copy's spies", () => {
      OtherSpy.on(clock, 'now').returns('fake');
      listener(clock.now());
      listener.wasCalledWith('fake');
      assert.throws(() => Spy.on(clock, 'now'), /already/);
    });

    it('cleans up after both', () => {
      assert.equal(clock.now(), 'real');
      listener.wasNotCalled();
      taxRate.wasNotCalled();
    });`,
  'unmocked.spec.ts': `
    import assert from 'node:assert/strict';
    import { price } from './price';

    it("sees no copy's mock", () => assert.equal(price(100), 125));`,
};

function prepare({ project }) {
  for (const copy of ['test-kit/node_modules/spyswap', 'spy4js']) {
    cpSync(join(project, 'node_modules/spyswap'), join(project, 'node_modules', copy), { recursive: true });
  }
}

// In the bundle and in Vitest the tests get the ES module build, and the kit the CommonJS one.
it.each(['jest-babel', 'mocha-tspc-esbuild', 'vitest'])('copies of the package act as one on %s', (host) =>
  expectPasses({ ...hostNamed(host), prepare }, { specs: SPECS, files: TEST_KIT, passed: 7 }),
);
