const { join } = require('node:path');
const { ROOT } = require('../../../scripts/install');

/** The projects of examples/, as hosts that bring their own tests. The root's packages are enough for a `light` one. */
const examples = [
  { name: 'babel', title: 'Babel and Jest', runner: 'jest', tests: 5, light: true },
  { name: 'typescript', title: 'TypeScript and node --test', runner: 'node', tests: 4, light: true },
  { name: 'vitest', title: 'Vitest', runner: 'vitest', tests: 2 },
  { name: 'browser', title: 'Karma and Jasmine in Chromium', runner: 'karma', tests: 2, browser: true },
].map(({ name, ...example }) => ({
  ...example,
  name: `examples/${name}`,
  folders: [join(ROOT, 'examples', name)],
  toolchains: [],
  commands: ['npm test --silent'],
}));

module.exports = { examples };
