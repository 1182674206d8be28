module.exports = { extends: 'jest-babel', title: 'Jest with babel-jest and resetModules' };
