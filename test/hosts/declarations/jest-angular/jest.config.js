const { withSpyswap } = require('spyswap/jest');

module.exports = withSpyswap({ preset: 'jest-preset-angular' });
