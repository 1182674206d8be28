const { build } = require('../../../scripts/build');
const { mainHosts } = require('./main-hosts');
const { installFor } = require('./packages');

/** Leaves out the toolchains that only the slow tests need. */
module.exports = function setUpMain() {
  build();
  installFor(mainHosts);
};
