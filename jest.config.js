/** The quick tests: units and scenarios, run against the source. */
module.exports = {
  testMatch: ['<rootDir>/test/unit/**/*.test.*', '<rootDir>/test/scenarios/**/*.test.*'],
  // By default Jest leaves one core idle, which on two cores is half.
  maxWorkers: '100%',
  moduleNameMapper: {
    '^spyswap$': '<rootDir>/src/index.ts',
    '^spyswap/(proxy|auto-spies)$': '<rootDir>/src/$1/index.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/examples', '<rootDir>/test/hosts', '<rootDir>/.work'],
};
