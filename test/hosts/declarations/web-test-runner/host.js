module.exports = {
  title: 'Web Test Runner, with unbundled modules',
  runner: 'web-test-runner',
  browser: true,
  commands: ['CHROME_PATH="$CHROME_BIN" wtr --config loopback.config.mjs'],
};
