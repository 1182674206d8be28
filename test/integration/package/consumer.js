const { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { files } = require('../../../package.json');
const { SOURCES } = require('../../../scripts/build');
const { ROOT } = require('../../../scripts/install');
const { runCommands } = require('../../hosts/harness/commands');
const { writeFiles } = require('../../hosts/harness/project');

/** Runs commands that must succeed, and returns their output. */
async function succeed(folder, commands, env) {
  const { status, output } = await runCommands(commands, folder, { env });
  if (status !== 0) throw new Error(`Exit status ${status} in ${folder}\n\n${output}`);
  return output;
}

/** The checkout as it is now, unbuilt. Packing builds, which in the checkout would empty dist/ under other tests. */
function copySources(folder) {
  for (const name of [
    ...SOURCES,
    ...files.filter((name) => name !== 'dist'),
    '.gitignore',
    '.npmrc',
    'LICENSE',
    'README.md',
  ]) {
    if (existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
}

/** Returns the path of the tarball that `npm pack` makes. */
async function pack(folder) {
  copySources(folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await succeed(folder, ['npm pack']);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Makes `folder` a git repository that holds the sources. */
async function commit(folder) {
  copySources(folder);
  const settings = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await succeed(folder, ['git init --quiet', 'git add --all', `git ${settings} commit --quiet --message sources`]);
}

/** Makes `folder` a project with the files of a fixture, and has npm install `packages` there. */
async function createConsumer(folder, fixture, packages) {
  mkdirSync(folder);
  cpSync(join(__dirname, fixture), folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  const quoted = packages.map((name) => `"${name}"`).join(' ');
  await succeed(folder, [`npm install --save-dev --prefer-offline --no-audit --no-fund ${quoted}`]);
}

module.exports = { commit, createConsumer, pack, succeed };
