const { readdirSync } = require('node:fs');
const { checkGeneratedGraphs } = require('./generated/properties');
const { runScenarios } = require('./harness');

/** Every scenario, on the routes that match. Each front end has a test file, so that the two can run side by side. */
function runAll(only) {
  for (const file of readdirSync(`${__dirname}/table`)) {
    describe(file.replace('.js', ''), () => runScenarios(require(`./table/${file}`), { only }));
  }
  checkGeneratedGraphs(only);
}

module.exports = { runAll };
