const { expectPasses, testOn } = require('../hosts/harness');

for (const host of ['jest-babel', 'vitest-shared', 'mocha-tspc']) {
  testOn(host)(`automocks and using work on ${host}`, () =>
    expectPasses(host, { specs: `${__dirname}/members/specs`, passed: 22 }),
  );
}
