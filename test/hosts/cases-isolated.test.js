const { testIsolatedCasesOn } = require('./cases');
const { hosts } = require('./harness');

for (const host of hosts) if (host.mocksModules !== false && host.isolate !== 'never') testIsolatedCasesOn(host);
