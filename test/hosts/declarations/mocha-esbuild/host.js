module.exports = {
  extends: 'jasmine-esbuild-cjs',
  title: 'Mocha, one bundle from esbuild',
  runner: 'mocha',
  commands: ['node build-tests.mjs', 'mocha --enable-source-maps out/specs.cjs'],
};
