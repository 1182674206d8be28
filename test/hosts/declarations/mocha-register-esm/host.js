const { makeModulePackage } = require('../../harness/module-type');

module.exports = {
  extends: 'mocha-register',
  title: 'Mocha with no build, beside tsx, as ES modules',
  prepare: makeModulePackage,
};
