const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { promisify } = require('node:util');
const { ROOT } = require('../../../scripts/install');
const { addBuiltPackage } = require('../harness/packages');
const { writeFiles } = require('../harness/project');

const FILES = 40;
const NOBODY = 65534;

/** Prints the bundle, and whether a parser was needed for it. */
const BUILD = `
const { build } = require(${JSON.stringify(require.resolve('esbuild'))});
const spyswap = require('spyswap/esbuild');
const { OPTIONS = '{}', KILL_AT_WRITE, UNPRIVILEGED } = process.env;
const fs = require('node:fs');
const { writeFileSync } = fs;
let writes = 0;
fs.writeFileSync = (entry, content) => {
  writeFileSync(entry, content);
  if (++writes === Number(KILL_AT_WRITE)) {
    fs.truncateSync(entry, 100);
    process.kill(process.pid, 'SIGKILL');
  }
};
// Root may write anywhere, so root gives way to another user, once all is loaded that only root may be able to read.
const dropRoot = { name: 'drop-root', setup() {
  if (!UNPRIVILEGED || process.getuid() !== 0) return;
  const load = require('node:module').createRequire(require.resolve('spyswap/esbuild'));
  for (const name of ['parser', 'types', 'generator', 'traverse']) load('@babel/' + name), load('@babel/' + name + '/package.json');
  process.seteuid(${NOBODY});
} };
const plugins = [spyswap(JSON.parse(OPTIONS)), dropRoot];
build({ entryPoints: ['src/0.ts'], bundle: true, write: false, sourcemap: 'inline', plugins }).then(({ outputFiles }) => {
  const parsed = Object.keys(require.cache).some((path) => /@babel.parser.lib|oxc-parser/.test(path));
  console.log(JSON.stringify({ bundle: outputFiles[0].text, parsed }));
});`;

let project;
let folder;
let expected;

async function build(env = {}) {
  const options = { cwd: project, env: { ...process.env, SPYSWAP_CACHE: '', ...env }, maxBuffer: Infinity };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['build.cjs'], options);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const entries = () => fs.readdirSync(folder).map((name) => join(folder, name));
const sourceOf = (n) =>
  n === FILES - 1
    ? 'export const f = () => 0;'
    : `import { f as g } from './${n + 1}'; export const f = () => g() + ${n};`;

beforeAll(async () => {
  project = fs.mkdtempSync(join(tmpdir(), 'spyswap-cache-'));
  fs.chmodSync(project, 0o755);
  folder = join(project, 'node_modules/.cache/spyswap');
  addBuiltPackage(project);
  const sources = Array.from({ length: FILES }, (_, n) => [`src/${n}.ts`, sourceOf(n)]);
  writeFiles(project, { 'package.json': '{}', 'build.cjs': BUILD, ...Object.fromEntries(sources) });
  ({ bundle: expected } = await build({ SPYSWAP_CACHE: 'false' }));
  expect(expected).toContain('spyswap.state');
});
beforeEach(() => fs.rmSync(join(folder, '..'), { recursive: true, force: true }));
afterAll(() => fs.rmSync(project, { recursive: true, force: true }));

test('a second run gives the same output without loading a parser', async () => {
  expect(await build()).toEqual({ bundle: expected, parsed: true });
  expect(entries()).toHaveLength(FILES);
  expect(await build()).toEqual({ bundle: expected, parsed: false });
});

test('a change of content, path, options or spyswap itself is a miss', async () => {
  await build();
  const changed = async (files, env) => {
    const before = Object.keys(files).map((path) => [path, fs.readFileSync(join(project, path))]);
    const count = entries().length;
    writeFiles(project, files);
    await build(env).finally(() => writeFiles(project, Object.fromEntries(before)));
    return entries().length - count;
  };
  expect(await changed({ 'src/3.ts': sourceOf(3).replace('+', '-') })).toBe(1);
  writeFiles(project, { 'src/copy.ts': sourceOf(3) });
  expect(await changed({ 'src/2.ts': sourceOf(2).replace('./3', './copy') })).toBe(2);
  expect(await changed({}, { OPTIONS: '{ "importSources": ["./spies"] }' })).toBe(FILES);
  const entryPoint = `${fs.readFileSync(join(ROOT, 'dist/esbuild.cjs'))}\n// another version`;
  expect(await changed({ 'node_modules/spyswap/dist/esbuild.cjs': entryPoint })).toBe(FILES);
});

test('parallel runs all give the right output, and leave whole entries', async () => {
  const runs = await Promise.all([build(), build(), build(), build()]);
  expect(runs.map(({ bundle }) => bundle)).toEqual(runs.map(() => expected));
  expect(entries()).toHaveLength(FILES);
  expect(await build()).toEqual({ bundle: expected, parsed: false });
});

test('a run that is killed halfway through an entry does no harm', async () => {
  const env = { ...process.env, SPYSWAP_CACHE: '', KILL_AT_WRITE: '10' };
  const [, signal] = await once(spawn(process.execPath, ['build.cjs'], { cwd: project, env, stdio: 'ignore' }), 'exit');
  expect([signal, entries().length]).toEqual(['SIGKILL', 10]);
  expect(await build()).toEqual({ bundle: expected, parsed: true });
});

test('corrupt entries are ignored and written anew', async () => {
  await build();
  const texts = entries().map((path) => fs.readFileSync(path, 'utf8'));
  const damages = [
    () => '',
    (text) => text.slice(0, -20),
    (text) => text.replace('export', 'exprot'),
    (text) => '\0'.repeat(text.length),
    (_, index) => texts.at(index - 1),
  ];
  entries().forEach((path, index) => fs.writeFileSync(path, damages[index % damages.length](texts[index], index)));
  expect(await build()).toEqual({ bundle: expected, parsed: true });
  expect(await build()).toEqual({ bundle: expected, parsed: false });
});

test('a read-only folder costs only time', async () => {
  await build();
  fs.rmSync(entries()[0]);
  fs.chmodSync(folder, 0o555);
  const run = await build({ UNPRIVILEGED: '1' }).finally(() => fs.chmodSync(folder, 0o755));
  expect(run.bundle).toBe(expected);
  expect(entries()).toHaveLength(FILES - 1);
});

test("a file in the folder's place costs only time", async () => {
  writeFiles(project, { 'node_modules/.cache': 'not a folder' });
  expect(await build()).toEqual({ bundle: expected, parsed: true });
});

test.each([{ OPTIONS: '{ "cache": false }' }, { SPYSWAP_CACHE: '0' }])('%j switches it off', async (env) => {
  expect(await build(env)).toEqual({ bundle: expected, parsed: true });
  expect(fs.existsSync(folder)).toBe(false);
  await build();
  expect(await build(env)).toEqual({ bundle: expected, parsed: true });
});

test('a misspelt SPYSWAP_CACHE is an error', () =>
  expect(build({ SPYSWAP_CACHE: 'of' })).rejects.toThrow(
    "invalid SPYSWAP_CACHE: expected true, false, 1 or 0, got 'of'",
  ));
