module.exports = {
  title: 'Mocha with tsx and no spyswap plugin',
  mocksModules: false,
  runner: 'mocha',
  env: { NODE_OPTIONS: '--import tsx' },
  commands: ['mocha "src/**/*.spec.*"'],
};
