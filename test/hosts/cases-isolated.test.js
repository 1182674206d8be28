const { testIsolatedCasesOn } = require('./cases');
const { hosts } = require('./harness');

for (const host of hosts.filter(({ mocksModules = true }) => mocksModules)) testIsolatedCasesOn(host);
