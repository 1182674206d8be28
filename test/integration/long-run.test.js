const { expectPasses } = require('../hosts/harness');

test('10,000 tests that each mock a module leave no swap and no spy behind', () =>
  expectPasses('mocha-register', {
    specs: `${__dirname}/long-run`,
    files: { '.mocharc.json': JSON.stringify({ 'node-option': ['expose-gc', 'import=spyswap/register'] }) },
    commands: ['mocha --reporter=dot --timeout=60000 src/long-run.spec.mjs'],
    passed: 10_002,
  }));
