module.exports = {
  extends: 'jest-ts-isolated',
  title: 'Jest in ES module mode with ts-jest',
  env: { NODE_OPTIONS: '--experimental-vm-modules' },
};
