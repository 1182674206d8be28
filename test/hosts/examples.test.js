const { expectPasses, testOn } = require('./harness');
const { examples } = require('./harness/examples');

for (const example of examples) {
  testOn(example)(`${example.name} passes its ${example.tests} tests on ${example.title}`, () =>
    expectPasses(example, { specs: {}, passed: example.tests }),
  );
}
