const { testCasesOn } = require('./cases');
const { hosts } = require('./harness');
const { mainHosts } = require('./harness/main-hosts');

for (const host of hosts) if (host.mocksModules !== false && !mainHosts.includes(host)) testCasesOn(host);
