const { hostNamed } = require('./declarations');

/** The hosts of `npm test`: each runner and way to compile that most people use. None may need a browser. */
const mainHosts = ['jest-babel', 'vitest', 'mocha-esbuild', 'mocha-tspc', 'node-test'].map((name) => hostNamed(name));

module.exports = { mainHosts };
