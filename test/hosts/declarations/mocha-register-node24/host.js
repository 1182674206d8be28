module.exports = {
  extends: 'mocha-register-esm',
  title: 'Mocha --parallel with no build, as ES modules, on Node 24',
  toolchains: ['node24'],
  commands: ['mocha --parallel --jobs 2 "src/**/*.spec.*"'],
};
