const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

// The `setOptions` steps for `spyswap/jest`.

/** The options stand beside `transformer`, in the file of that name. */
function besideTransformer(name) {
  return ({ project, options }) =>
    edit(join(project, name), /"?transformer"?:/, (key) => `${JSON.stringify(options).slice(1, -1)}, ${key}`);
}

/** The configuration ends with a call of `withSpyswap`. */
function asLastArgument({ project, options }) {
  edit(join(project, 'jest.config.js'), /\);\n$/, (end) => `, ${JSON.stringify(options)}${end}`);
}

function edit(file, pattern, replace) {
  const text = readFileSync(file, 'utf8');
  if (!pattern.test(text)) throw new Error(`${file} has no place for the options: nothing matches ${pattern}.`);
  writeFileSync(file, text.replace(pattern, replace));
}

module.exports = { asLastArgument, besideTransformer };
