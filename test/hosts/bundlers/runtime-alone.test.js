const { execFileSync } = require('node:child_process');
const { cpSync, mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { ROOT } = require('../../../scripts/install');

let project;

// Outside the repository, where no package can be found.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'spyswap-alone-'));
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(project, 'node_modules/spyswap', name), { recursive: true });
  }
});
afterAll(() => rmSync(project, { recursive: true }));

const run = (code) =>
  execFileSync(process.execPath, ['--eval', code], { cwd: project, env: {}, encoding: 'utf8', stdio: 'pipe' });

test('the runtime loads with none of the dependencies installed', () => {
  expect(run("console.log(typeof require('spyswap').Spy)")).toBe('function\n');
  expect(run("import('spyswap').then(({ Spy }) => console.log(typeof Spy))")).toBe('function\n');
});

test('a plugin does not, which shows that they are out of reach', () => {
  expect(() => run("require('spyswap/vite')")).toThrow(/Cannot find module/);
});
