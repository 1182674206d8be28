const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

module.exports = {
  title: 'Mocha with workers, one bundle from esbuild',
  runner: 'mocha',
  commands: ['node build-tests.mjs', 'mocha --parallel --jobs 2'],
  setOptions({ project, options }) {
    const path = join(project, 'build-tests.mjs');
    const text = readFileSync(path, 'utf8').replace(' })]', () => `, ...${JSON.stringify(options)} })]`);
    writeFileSync(path, text);
  },
};
