module.exports = {
  title: 'Karma with Jasmine in Chromium, webpack with babel-loader',
  runner: 'karma',
  browser: true,
  commands: ['karma start --single-run'],
};
