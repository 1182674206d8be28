const spyswap = require('spyswap/webpack').default;

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine', 'webpack'],
    files: [{ pattern: 'src/*.test.js', watched: false }],
    preprocessors: { 'src/*.test.js': ['webpack'] },
    webpack: { mode: 'development', stats: 'errors-warnings', plugins: [spyswap()] },
    // Karma listens on every interface unless told otherwise.
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: ['--remote-debugging-port=0'] } },
    browsers: ['Headless'],
  });
