const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

module.exports = {
  title: 'Mocha with a require hook of its own, on spyswap/compile and esbuild',
  runner: 'mocha',
  commands: ['mocha --require ./hook.js "src/**/*.spec.{ts,tsx}"'],
  setOptions({ project, options }) {
    const file = join(project, 'hook.js');
    const members = JSON.stringify(options).slice(1, -1);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace("format: 'commonjs'", (format) => `${format}, ${members}`),
    );
  },
};
