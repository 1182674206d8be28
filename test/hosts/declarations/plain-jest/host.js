module.exports = {
  title: 'Jest with no spyswap plugin',
  mocksModules: false,
  runner: 'jest',
  commands: ['jest --runInBand'],
};
