const { cpSync, mkdirSync, realpathSync, symlinkSync } = require('node:fs');
const { delimiter, dirname, join } = require('node:path');
const { ROOT, install } = require('../../../scripts/install');

const HOSTS = join(ROOT, 'test/hosts');
const TOOLCHAINS = join(HOSTS, 'toolchains');

/** Installs what these hosts need, where it is missing or out of date. */
function installFor(hosts) {
  install(HOSTS);
  for (const toolchain of new Set(hosts.flatMap((host) => host.toolchains))) install(join(TOOLCHAINS, toolchain));
}

/** Copies the built package into a project. A link would be followed out of node_modules, and compiled as source. */
function addBuiltPackage(project) {
  const target = join(project, 'node_modules/spyswap');
  const { files, dependencies } = require(join(ROOT, 'package.json'));
  for (const name of ['package.json', ...files]) cpSync(join(ROOT, name), join(target, name), { recursive: true });
  // Nested, as npm would place them beside a project's own Babel 8.
  for (const name of Object.keys(dependencies)) link(name, ROOT, target);
}

/** Puts a toolchain's packages in front of those that a project finds in the folders above it. */
function addToolchain(project, toolchain) {
  const folder = join(TOOLCHAINS, toolchain);
  for (const name of Object.keys(require(join(folder, 'package.json')).devDependencies)) link(name, folder, project);
}

function link(name, from, to) {
  const path = join(to, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(join(from, 'node_modules', name)), path, 'junction');
}

/** PATH with the commands of those toolchains first, then those of the hosts and of the root. */
function searchPath(toolchains = []) {
  const folders = [...toolchains.map((toolchain) => join(TOOLCHAINS, toolchain)), HOSTS, ROOT];
  return [...folders.map((folder) => join(folder, 'node_modules/.bin')), process.env.PATH].join(delimiter);
}

module.exports = { HOSTS, TOOLCHAINS, addBuiltPackage, addToolchain, installFor, searchPath };
