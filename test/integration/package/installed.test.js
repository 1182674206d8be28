const { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, statSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { devDependencies, exports: exported } = require('../../../package.json');
const { addBuiltPackage, searchPath } = require('../../hosts/harness/packages');
const { writeFiles } = require('../../hosts/harness/project');
const { readCounts } = require('../../hosts/harness/summaries');
const { commit, createConsumer, pack, succeed } = require('./consumer');

const ENTRIES = Object.keys(exported)
  .filter((path) => path !== './package.json')
  .map((path) => `spyswap${path.slice(1)}`);
const NAMED_EXPORTS_ONLY = ENTRIES.filter((entry) =>
  /^spyswap(\/(proxy|auto-spies|compat\/.*|storybook.*))?$/.test(entry),
);
const SUB_PATH_FOLDERS = ['auto-spies', 'babel-plugin', 'compat', 'jest', 'proxy', 'transformer'];

// Outside the checkout, where a package that spyswap forgot to declare cannot be found.
const outside = realpathSync(mkdtempSync(join(tmpdir(), 'spyswap-')));
const asInRoot = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);
const below = (path) => (statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : []);
let tarball;

beforeAll(async () => {
  tarball = await pack(join(outside, 'packed'));
});
afterAll(() => rmSync(outside, { recursive: true, force: true }));

async function expectGreeterToPass(project, compile, out) {
  const output = await succeed(project, [compile, `node --test ${out}/greet.spec.mjs`]);
  expect(readCounts('node', output)).toEqual({ passed: 2, failed: 0 });
}

/** What `script` passes to `report`, when Node runs it as that type of module. */
async function evaluate(project, extension, script) {
  const report = 'const report = (value) => console.log(`REPORT ${JSON.stringify(value)}`);';
  writeFiles(project, { [`script.${extension}`]: `${report}\n${script}` });
  return JSON.parse(/^REPORT (.*)/m.exec(await succeed(project, [`node script.${extension}`]))[1]);
}

/** The type of each export of `entry`, through `require` and through `import`. */
async function exportsOf(project, entry) {
  const types = 'report(Object.fromEntries(Object.entries(loaded).map(([name, value]) => [name, typeof value])))';
  return {
    required: await evaluate(project, 'cjs', `const loaded = require('${entry}'); ${types}`),
    imported: await evaluate(project, 'mjs', `import * as loaded from '${entry}'; ${types}`),
  };
}

describe('the tarball, installed alone', () => {
  const project = join(outside, 'alone');
  beforeAll(() => createConsumer(project, 'greeter', [tarball]));

  it('holds the build and no sources, and brings neither optional peer nor Babel itself', () => {
    const files = readdirSync(join(project, 'node_modules/spyswap')).filter((name) => name !== 'node_modules');
    expect(files.sort()).toEqual(
      ['LICENSE', 'README.md', 'builders.json', 'dist', 'package.json', ...SUB_PATH_FOLDERS].sort(),
    );
    expect(readdirSync(join(project, 'node_modules/spyswap/babel-plugin'))).toEqual(['package.json']);
    expect(
      ['typescript', 'rxjs', '@babel/core'].filter((name) => existsSync(join(project, 'node_modules', name))),
    ).toEqual([]);
  });

  it('has the files that the hosts are given', () => {
    const copied = join(outside, 'copied');
    addBuiltPackage(copied);
    const filesIn = (folder) =>
      readdirSync(join(folder, 'node_modules/spyswap'))
        .filter((name) => !['node_modules', 'LICENSE', 'README.md'].includes(name))
        .flatMap((name) => [name, ...below(join(folder, 'node_modules/spyswap', name))])
        // A chunk's name has a hash, which depends on the folder that it was built in.
        .map((name) => name.replace(/-[\w-]{8}\./, '.'))
        .sort();
    expect(filesIn(project)).toEqual(filesIn(copied));
  });

  const withoutPeers = ENTRIES.filter((entry) => !/auto-spies|observer-spy|transformer/.test(entry));
  it('loads every entry that needs no optional peer', async () => {
    const script = `for (const entry of ${JSON.stringify(withoutPeers)}) await import(entry); report('loaded');`;
    expect(await evaluate(project, 'mjs', script)).toBe('loaded');
  });
});

it('installs in a TypeScript 4 project, and mocks a module with the Babel plugin', async () => {
  const project = join(outside, 'typescript4');
  await createConsumer(project, 'greeter', [tarball, 'typescript@4.9.5', ...asInRoot('@babel/core')]);
  await expectGreeterToPass(project, 'node compile-with-babel.cjs', 'out-babel');
});

describe('the tarball, installed beside its optional peers', () => {
  const project = join(outside, 'with-peers');
  beforeAll(() => createConsumer(project, 'greeter', [tarball, ...asInRoot('typescript', 'ts-patch', 'rxjs')]));

  it('mocks a module with the TypeScript transformer', () =>
    expectGreeterToPass(project, 'npx --no tspc', 'out-typescript'));

  it.each(NAMED_EXPORTS_ONLY)('gives the same names from %s as CommonJS and as an ES module', async (entry) => {
    const { required, imported } = await exportsOf(project, entry);
    expect(Object.values(imported)).toContain('function');
    expect(required).toEqual(imported);
  });

  const compilers = ENTRIES.filter(
    (entry) => ![...NAMED_EXPORTS_ONLY, 'spyswap/register', 'spyswap/jest'].includes(entry),
  );
  it.each(compilers)('gives a function from %s as CommonJS and as an ES module', async (entry) => {
    const required = `const loaded = require('${entry}'); report(typeof (loaded.default ?? loaded));`;
    expect(await evaluate(project, 'cjs', required)).toBe('function');
    expect(await evaluate(project, 'mjs', `import loaded from '${entry}'; report(typeof loaded);`)).toBe('function');
  });

  it('gives a transformer factory and withSpyswap from spyswap/jest as CommonJS and as an ES module', async () => {
    const functions = expect.objectContaining({ createTransformer: 'function', withSpyswap: 'function' });
    expect(await exportsOf(project, 'spyswap/jest')).toEqual({ required: functions, imported: functions });
  });

  it.each(['--import', '--require'])('mocks a module with node %s spyswap/register', async (flag) => {
    const output = await succeed(project, [`node ${flag} spyswap/register --test src/greet.spec.mjs`]);
    expect(readCounts('node', output)).toEqual({ passed: 2, failed: 0 });
  });

  it.each([
    ['cjs', "require('spyswap'); require('spyswap/proxy');"],
    ['mjs', "await import('spyswap'); await import('spyswap/proxy');"],
  ])('loads no other package with the runtime (.%s)', async (extension, load) => {
    // The debugger hears of every script, whichever loader compiled it.
    const script = `
      const session = new inspector.Session();
      const urls = [];
      session.connect();
      session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
      session.post('Debugger.enable');
      ${load}
      report(urls);`;
    const header =
      extension === 'cjs' ? "const inspector = require('node:inspector');" : "import inspector from 'node:inspector';";
    const urls = await evaluate(project, extension, header + script);
    const packages = urls.flatMap((url) => /.*node_modules[\\/]([^\\/]+)/.exec(url)?.[1] ?? []);
    expect([...new Set(packages)]).toEqual(['spyswap']);
  });
});

it('mocks a module when installed from a git repository', async () => {
  const repository = join(outside, 'repository');
  const project = join(outside, 'from-git');
  await commit(repository);
  await createConsumer(project, 'greeter', [`git+${pathToFileURL(repository)}`, ...asInRoot('@babel/core')]);
  await expectGreeterToPass(project, 'node compile-with-babel.cjs', 'out-babel');
});

it('runs a suite written for spy4js 3.1 when installed under that name', async () => {
  const project = join(outside, 'aliased');
  // What `spy4js@npm:spyswap` does with a published package: nothing named spyswap is installed.
  await createConsumer(project, 'spy4js-suite', [`spy4js@file:${tarball}`, ...asInRoot('react', 'react-dom')]);
  expect(existsSync(join(project, 'node_modules/spyswap'))).toBe(false);
  const presets = [
    [require.resolve('@babel/preset-env'), { targets: { node: 'current' } }],
    [require.resolve('@babel/preset-react'), { runtime: 'automatic' }],
  ];
  writeFiles(project, { 'babel.config.json': JSON.stringify({ presets, plugins: ['spy4js/babel-plugin'] }) });
  const output = await succeed(project, ['jest --ci'], { PATH: searchPath() });
  expect(readCounts('jest', output)).toEqual({ passed: 6, failed: 0 });
});
