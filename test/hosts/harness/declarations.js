const { existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

const DECLARATIONS = join(__dirname, '../declarations');

/** A declaration with what it inherits. `folders` hold its config files, and a later one wins. */
function load(name) {
  const folder = join(DECLARATIONS, name);
  const { extends: parent, ...own } = require(join(folder, 'host.js'));
  const inherited = parent ? load(parent) : { toolchains: [], folders: [] };
  return { ...inherited, ...own, name, folders: [...inherited.folders, folder] };
}

const hosts = readdirSync(DECLARATIONS)
  .filter((name) => existsSync(join(DECLARATIONS, name, 'host.js')))
  .map(load);

/** The host of that name. A host itself, or a changed copy of one, is returned as it is. */
function hostNamed(name) {
  const host = typeof name === 'string' ? hosts.find((candidate) => candidate.name === name) : name;
  if (!host) throw new Error(`There is no host '${name}'. The hosts are: ${hosts.map((h) => h.name).join(', ')}.`);
  return host;
}

module.exports = { hosts, hostNamed };
