module.exports = {
  extends: 'mocha-register',
  title: 'Mocha --parallel with no build, beside tsx',
  commands: ['mocha --parallel --jobs 2 "src/**/*.spec.*"'],
};
