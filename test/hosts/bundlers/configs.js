const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { hostNamed } = require('../harness');

/** A host's config file with each `[text, replacement]` applied, in the form of `runHost`'s option `files`. */
function changedConfig(host, file, ...changes) {
  const path = hostNamed(host)
    .folders.map((folder) => join(folder, file))
    .findLast(existsSync);
  const change = (text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`${path} does not hold ${from}`);
    return text.replace(from, () => to);
  };
  return { [file]: changes.reduce(change, readFileSync(path, 'utf8')) };
}

module.exports = { changedConfig };
