module.exports = {
  title: 'Mocha, one bundle from webpack',
  runner: 'mocha',
  commands: ['webpack', 'mocha --enable-source-maps out/specs.cjs'],
};
