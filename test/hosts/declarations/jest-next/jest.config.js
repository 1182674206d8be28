const nextJest = require('next/jest');
const { withSpyswap } = require('spyswap/jest');

const createJestConfig = nextJest({ dir: './' });

module.exports = withSpyswap(createJestConfig({ testEnvironment: 'node' }));
