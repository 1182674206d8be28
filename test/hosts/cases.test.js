const { casesOn, expectPasses, hosts, testOn } = require('./harness');

for (const host of hosts.filter(({ mocksModules = true }) => mocksModules)) {
  testOn(host)(`${host.name}: all ${casesOn(host)} cases pass on ${host.title}`, () =>
    // So that every host also shows that it copes with such a path.
    expectPasses(host, { prefix: `${host.name} in a café` }),
  );
}
