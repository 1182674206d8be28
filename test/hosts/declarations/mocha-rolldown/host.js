module.exports = {
  title: 'Mocha, one bundle from Rolldown, minified and tree-shaken',
  runner: 'mocha',
  commands: ['rolldown -c', 'mocha --enable-source-maps out/specs.cjs'],
};
