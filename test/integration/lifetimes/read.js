const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

/** The files of one folder here, as `{ name: text }`. */
function read(folder, matches = /./) {
  const path = join(__dirname, folder);
  const names = readdirSync(path).filter((name) => matches.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(path, name), 'utf8')]));
}

module.exports = { read, modules: read('passing', /^(?:clock|stamp)\.ts$/) };
