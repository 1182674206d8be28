/** What `npm test` leaves out: real runners, bundlers and browsers, run against the built package. */
module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['<rootDir>/test/{hosts,integration}/**/*.test.js'],
  testPathIgnorePatterns: ['/node_modules/', '/cases-main\\.test\\.js$'],
  modulePathIgnorePatterns: ['/\\.work/', '<rootDir>/test/hosts/(declarations|toolchains)/.*package\\.json'],
  transform: {},
  globalSetup: '<rootDir>/test/hosts/harness/set-up.js',
  globalTeardown: '<rootDir>/test/hosts/harness/report-skipped.js',
  testSequencer: '<rootDir>/test/longest-first.js',
  maxWorkers: 2,
  testTimeout: 300_000,
  verbose: true,
};
