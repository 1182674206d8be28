const { readdirSync } = require('node:fs');
const { build } = require('../../../scripts/build');
const { TOOLCHAINS, installFor } = require('./packages');

/** Before any worker starts, so that no two of them install or build at once. */
module.exports = function setUp() {
  build();
  installFor([{ toolchains: readdirSync(TOOLCHAINS) }]);
};
