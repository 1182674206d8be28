const { testTimeout } = require('../../jest.slow.config');
const { testCasesOn } = require('./cases');
const { mainHosts } = require('./harness/main-hosts');

jest.setTimeout(testTimeout);

for (const host of mainHosts) testCasesOn(host);
