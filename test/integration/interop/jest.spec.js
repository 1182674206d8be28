import { writeFileSync } from 'node:fs';
import { Spy } from 'spyswap';

it('can be a global while Jest resets its modules, and when the file ends', () => {
  globalThis.report = Spy('report').returns(1);
  jest.resetModules();
  expect(globalThis.report()).toBe(1);
});

it('can be an export of a module that Jest automocks', () => {
  writeFileSync(`${__dirname}/exports-spy.js`, "exports.save = require('spyswap').Spy('save');");
  expect(jest.createMockFromModule('./exports-spy').save.mockReturnValue(1)()).toBe(1);
});
