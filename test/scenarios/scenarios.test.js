const { readdirSync } = require('node:fs');
const { runScenarios } = require('./harness');

for (const file of readdirSync(`${__dirname}/table`)) {
  describe(file.replace('.js', ''), () => runScenarios(require(`./table/${file}`)));
}

// In this file, so that the compilers are loaded and warm already.
require('./generated/properties');
