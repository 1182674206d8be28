module.exports = {
  title: 'Jasmine with tsx and no spyswap plugin',
  mocksModules: false,
  runner: 'jasmine',
  env: { NODE_OPTIONS: '--import tsx' },
  commands: ['jasmine "src/**/*.spec.*"'],
};
