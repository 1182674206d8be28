module.exports = {
  title: 'Mocha, one bundle from Rollup',
  runner: 'mocha',
  commands: ['rollup -c', 'mocha --enable-source-maps out/specs.cjs'],
};
