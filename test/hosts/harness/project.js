const { cpSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } = require('node:fs');
const { basename, dirname, join } = require('node:path');
const { setOptions } = require('./options');
const { HOSTS, addBuiltPackage, addToolchain } = require('./packages');

const WORK = join(HOSTS, '.work');
const SPEC = /\.spec\.[cm]?[jt]sx?$/;
const NODE_ONLY = /\.node\.spec\.\w+$/;
// An example may have been installed and run in place.
const LEFT_BEHIND = ['host.js', 'node_modules', 'out'];

/** Lays out a user's project: the host's config files, the specs in src/, and the built package. Returns its folder. */
function createProject(host, { specs, files = {}, options, prefix = basename(host.name) }) {
  mkdirSync(WORK, { recursive: true });
  const project = mkdtempSync(join(WORK, `${prefix}-`));
  for (const folder of [join(__dirname, 'template'), ...host.folders]) {
    cpSync(folder, project, { recursive: true, filter: (path) => !LEFT_BEHIND.includes(basename(path)) });
  }
  addBuiltPackage(project);
  for (const toolchain of host.toolchains) addToolchain(project, toolchain);

  const src = join(project, 'src');
  mkdirSync(src, { recursive: true });
  const runsHere = (path) => !(host.browser && NODE_ONLY.test(path));
  if (typeof specs === 'string') cpSync(specs, src, { recursive: true, filter: runsHere });
  else writeFiles(src, Object.fromEntries(Object.entries(specs).filter(([path]) => runsHere(path))));

  const specFiles = readdirSync(src, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => SPEC.test(path))
    .sort();
  writeFiles(src, {
    'all-specs.ts': specFiles.map((path) => `import './${path.replace(/\.[jt]sx?$/, '')}';\n`).join(''),
  });
  writeFiles(project, files);
  if (options) setOptions(project, options, host);
  host.prepare?.({ project, specFiles: specFiles.map((path) => join(src, path)) });
  return project;
}

/** Writes `{ 'path/in/folder': text }`. */
function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

module.exports = { createProject, writeFiles };
