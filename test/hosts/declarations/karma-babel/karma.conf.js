module.exports = (config) =>
  config.set({
    frameworks: ['jasmine', 'webpack'],
    files: [{ pattern: 'src/**/*.spec.*', type: 'js', watched: false }],
    preprocessors: { 'src/**/*.spec.*': ['webpack'] },
    webpack: require('./webpack.config'),
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: ['--remote-debugging-port=0'] } },
  });
