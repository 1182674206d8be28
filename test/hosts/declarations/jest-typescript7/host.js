module.exports = {
  extends: 'jest-babel',
  title: 'Jest with babel-jest, in a project whose types TypeScript 7 checks',
  toolchains: ['typescript7'],
  commands: ['tsc', 'jest --runInBand'],
};
