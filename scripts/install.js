const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { existsSync, lstatSync, readFileSync } = require('node:fs');
const { join, relative } = require('node:path');
const { runScript } = require('./run-script');

const ROOT = join(__dirname, '..');
const AT_ONCE = 3;

/** Installs the packages of `folder` from its lock file, unless they are all there. */
function install(folder) {
  if (isInstalled(folder)) return;
  const shown = relative(ROOT, folder) || '.';
  if (lstatSync(join(folder, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    // `npm ci` would empty the folder behind the link, under whoever else uses it.
    console.warn(`${shown}/node_modules is a link to packages that differ from the lock file. Using them as they are.`);
    return;
  }
  console.log(`Installing the packages of ${shown}/package.json`);
  // The root's only script is `prepare`, and the build has a step of its own.
  const flags = `--include=dev --prefer-offline --no-audit --no-fund${folder === ROOT ? ' --ignore-scripts' : ''}`;
  const { status } = spawnSync(`npm ci ${flags} --loglevel=error`, { cwd: folder, shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error(`npm ci failed in ${shown}. Its output is above.`);
}

/** The same for many folders, a few at a time: an install spends much of its time waiting. */
async function installAll(folders) {
  const waiting = folders.filter((folder) => !isInstalled(folder));
  async function installNext() {
    for (let folder; (folder = waiting.shift());) {
      const [status] = await once(spawn(process.execPath, [__filename, folder], { stdio: 'inherit' }), 'exit');
      if (status !== 0) throw new Error(`The packages of ${relative(ROOT, folder)} could not be installed.`);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, installNext));
}

/** npm lists what it has installed in node_modules/.package-lock.json, and writes that file last. */
function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional, extraneous }]) =>
      path === '' || (path in installed ? installed[path].version === version : optional || extraneous),
  );
}

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

module.exports = { ROOT, install, installAll, isInstalled };

if (require.main === module) runScript(([folder]) => install(folder));
