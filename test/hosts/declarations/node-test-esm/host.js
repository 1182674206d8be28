const { makeModulePackage } = require('../../harness/module-type');
const nodeTest = require('../node-test/host');

module.exports = {
  extends: 'node-test',
  title: 'node --test with no build, beside tsx, as ES modules',
  prepare(layout) {
    nodeTest.prepare(layout);
    makeModulePackage(layout);
  },
};
