const slow = require('./jest.slow.config');

/** What `npm test` runs. It has three minutes on two cores, from a fresh clone, and no browser. */
module.exports = {
  // By default Jest leaves one core idle, which on two cores is half.
  maxWorkers: '100%',
  testSequencer: '<rootDir>/test/longest-first.js',
  projects: [
    {
      displayName: 'source',
      testMatch: ['<rootDir>/test/unit/**/*.test.*', '<rootDir>/test/scenarios/**/*.test.*'],
      moduleNameMapper: {
        '^spyswap$': '<rootDir>/src/index.ts',
        '^spyswap/(proxy|auto-spies)$': '<rootDir>/src/$1/index.ts',
      },
      modulePathIgnorePatterns: [
        '<rootDir>/dist/__mocks__',
        '<rootDir>/examples',
        '<rootDir>/test/hosts',
        '<rootDir>/.work',
      ],
    },
    {
      displayName: 'main hosts',
      testMatch: ['<rootDir>/test/hosts/cases-main.test.js'],
      globalSetup: '<rootDir>/test/hosts/harness/set-up-main.js',
      roots: slow.roots,
      modulePathIgnorePatterns: slow.modulePathIgnorePatterns,
      transform: slow.transform,
    },
  ],
};
