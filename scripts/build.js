const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, rmSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, install } = require('./install');
const { runScript } = require('./run-script');

/** Everything that the built package is made from. */
const SOURCES = [
  ...['src', 'rewrite', 'babel-plugin', 'transformer', 'bundlers', 'frameworks'],
  ...['package.json', 'package-lock.json', 'tsconfig.json', 'tsdown.config.mjs', 'scripts/real-under-automock.mjs'],
  'scripts/chunks-as-functions.mjs',
];

/** Installs the root's packages and builds dist/, each only if it is missing or out of date. */
function build() {
  install(ROOT);
  if (isBuilt(ROOT)) return;
  console.log('Building dist/');
  const { status } = spawnSync('npm run --silent build', { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status === 0) return;
  // Half a build would pass for a fresh one next time.
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  throw new Error('The build failed. Its output is above.');
}

function isBuilt(root) {
  const built = changeTimes(join(root, 'dist')).slice(1);
  const sources = SOURCES.flatMap((source) => changeTimes(join(root, source)));
  return built.length > 0 && Math.min(...built) >= Math.max(...sources);
}

/** Of `path`, then of all below it. Folders count: their time is the only trace of a deleted file. */
function changeTimes(path) {
  if (!existsSync(path)) return [];
  const below = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [];
  return ['', ...below].map((name) => statSync(join(path, name)).mtimeMs);
}

module.exports = { SOURCES, build, isBuilt };

if (require.main === module) runScript(build);
