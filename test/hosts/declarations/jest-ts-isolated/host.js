module.exports = { extends: 'jest-ts', title: 'Jest with ts-jest and isolatedModules' };
