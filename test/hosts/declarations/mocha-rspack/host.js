module.exports = {
  title: 'Mocha, one bundle from Rspack',
  runner: 'mocha',
  commands: ['rspack build', 'mocha --enable-source-maps out/specs.cjs'],
};
