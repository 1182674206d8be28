module.exports = {
  extends: 'jest-swc',
  title: 'Jest in ES module mode with spyswap/jest around @swc/jest',
  env: { NODE_OPTIONS: '--experimental-vm-modules' },
};
