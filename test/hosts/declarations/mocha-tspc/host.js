module.exports = {
  title: 'Mocha, all files in one process, after tspc to CommonJS',
  runner: 'mocha',
  commands: ['tspc', 'mocha "out/**/*.spec.js"'],
};
