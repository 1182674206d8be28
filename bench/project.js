const { spawn } = require('node:child_process');
const { mkdirSync, mkdtempSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { HOSTS, addBuiltPackage, addToolchain } = require('../test/hosts/harness/packages');
const { writeFiles } = require('../test/hosts/harness/project');

/** Below the hosts' folder, where the runners and the peers resolve. */
const WORK = join(HOSTS, '.work');
const TIME_LIMIT = 300_000;
/** These would change what is measured, or how a runner words its summary. */
const UNSET = [
  'NODE_OPTIONS',
  'NODE_ENV',
  'NODE_COMPILE_CACHE',
  'NODE_EXTRA_CA_CERTS',
  'SPYSWAP_CACHE',
  'FORCE_COLOR',
  'JEST_WORKER_ID',
];
const ENVIRONMENT = { ...process.env, ...Object.fromEntries(UNSET.map((name) => [name])), NO_COLOR: '1' };

const projects = [];

/** A user's project with these files and the built package. Returns its folder. */
function createProject(files, toolchains = []) {
  mkdirSync(WORK, { recursive: true });
  const folder = mkdtempSync(join(WORK, 'bench-'));
  projects.push(folder);
  writeFiles(folder, { 'package.json': '{ "private": true }', 'tsconfig.json': '{}', ...files });
  addBuiltPackage(folder);
  for (const toolchain of toolchains) addToolchain(folder, toolchain);
  return folder;
}

function removeProjects() {
  for (const folder of projects.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Runs `node` in a project, and gives all that it printed. `onStart` gets the id of the process. */
function runNode(folder, args, onStart) {
  const child = spawn(process.execPath, args, { cwd: folder, env: ENVIRONMENT, timeout: TIME_LIMIT });
  onStart?.(child.pid);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      if (status === 0) resolve(output);
      else reject(new Error(`node ${args.join(' ')} ended with ${signal ?? status}:\n${bothEnds(output)}`));
    });
  });
}

/** Mocha puts its counts ahead of the failures, and other runners after them. */
const bothEnds = (text) => (text.length > 4000 ? `${text.slice(0, 2000)}\n…\n${text.slice(-2000)}` : text);

module.exports = { createProject, removeProjects, runNode };
