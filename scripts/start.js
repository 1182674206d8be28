const { basename } = require('node:path');
const { installFor, runHost, shortfall } = require('../test/hosts/harness');
const { examples } = require('../test/hosts/harness/examples');
const { build } = require('./build');
const { runScript } = require('./run-script');

function exampleNamed(name) {
  const example = examples.find((candidate) => basename(candidate.name) === basename(name));
  if (example) return example;
  throw new Error(
    `There is no example '${name}'. The examples are: ${examples.map((e) => basename(e.name)).join(', ')}.`,
  );
}

runScript(async (names) => {
  const chosen = names.length > 0 ? names.map(exampleNamed) : examples.filter(({ light }) => light);
  build();
  if (!chosen.every(({ light }) => light)) installFor(chosen);

  const summary = [];
  for (const example of chosen) {
    console.log(`\n=== ${example.name}: ${example.title} ===\n`);
    const result = await runHost(example, { specs: {}, echo: true });
    // Not the number that the tests expect: people add to an example to try things out.
    const problem = shortfall(result);
    summary.push(`${example.name}: ${problem ?? `${result.passed} passed`}`);
    if (problem) process.exitCode = 1;
  }
  console.log(`\n${summary.join('\n')}`);
});
