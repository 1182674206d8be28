const { casesOn, expectPasses, hosts, testOn } = require('./harness');

for (const host of hosts.filter(({ mocksModules = true }) => mocksModules)) {
  testOn(host)(`${host.name}: all ${casesOn(host)} cases pass on ${host.title}`, () => expectPasses(host));
}
