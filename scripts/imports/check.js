// `node check.js [ROOT]` fails if source files form a circle, or if a folder imports against the layers.
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');
const { ROOT, install } = require('../install');
const { runScript } = require('../run-script');
const { FOLDERS } = require('./rules');

const CRUISER = join(__dirname, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

runScript(([root = ROOT]) => {
  install(__dirname);
  const args = [CRUISER, '--config', join(__dirname, 'config.js'), '--output-type', 'err-long', ...FOLDERS];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new Error('The check of the imports failed. Its output is above.');
});
