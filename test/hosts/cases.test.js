const { testCasesOn } = require('./cases');
const { hosts } = require('./harness');
const { mainHosts } = require('./harness/main-hosts');

for (const host of hosts)
  if (host.mocksModules !== false && host.isolate !== 'only' && !mainHosts.includes(host)) testCasesOn(host);
