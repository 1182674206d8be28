module.exports = {
  extends: 'jest-babel',
  title: 'Jest in ES module mode with babel-jest',
  env: { NODE_OPTIONS: '--experimental-vm-modules' },
};
