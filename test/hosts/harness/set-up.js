const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { build } = require('../../../scripts/build');
const { installAll } = require('../../../scripts/install');
const { runScript } = require('../../../scripts/run-script');
const { HOSTS, TOOLCHAINS } = require('./packages');

/** Before any worker starts, so that no two of them install or build at once. */
module.exports = async function setUp() {
  build();
  const toolchains = readdirSync(TOOLCHAINS).map((name) => join(TOOLCHAINS, name));
  await installAll([HOSTS, join(HOSTS, 'node-versions'), ...toolchains]);
};

if (require.main === module) runScript(module.exports);
