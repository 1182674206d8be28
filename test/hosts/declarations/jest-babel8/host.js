module.exports = {
  title: 'Jest with babel-jest on Babel 8',
  runner: 'jest',
  toolchains: ['babel8'],
  commands: ['jest --runInBand'],
};
