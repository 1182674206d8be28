const { casesOn, expectPasses, testOn } = require('./harness');

/** Declares the tests that run the shared cases on `host`. */
function testCasesOn(host) {
  testOn(host)(`${host.name}: all ${casesOn(host)} cases pass on ${host.title}`, () =>
    // So that every host also shows that it copes with such a path.
    expectPasses(host, { prefix: `${host.name} in a café` }),
  );
}

module.exports = { testCasesOn };
