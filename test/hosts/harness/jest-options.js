const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** A `setOptions` step for `spyswap/jest`, whose options stand beside `transformer` in this file. */
function besideTransformer(name) {
  return ({ project, options }) => {
    const file = join(project, name);
    const members = JSON.stringify(options).slice(1, -1);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/"?transformer"?:/, (key) => `${members}, ${key}`),
    );
  };
}

module.exports = { besideTransformer };
