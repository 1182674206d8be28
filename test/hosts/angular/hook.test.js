const { runHost } = require('../harness');
const { sharedSpecs } = require('./app');
const { workspace } = require('./workspace');

const FILE = 'src/tools/esbuild/application-code-bundle.js';
const NAME = 'createBrowserCodeBundleOptions';

/** Runs a spec that passes without spyswap, on an Angular in whose module with the hook `change` has run. */
function runChanged(change) {
  const preload = `
    const { prototype } = require('node:module');
    const compile = prototype._compile;
    prototype._compile = function (code, file, ...more) {
      const hasHook = file.replaceAll('\\\\', '/').endsWith('/${FILE}');
      return compile.call(this, hasHook ? code + ${JSON.stringify(`\n${change}`)} : code, file, ...more);
    };`;
  const specs = [{ 'plain.spec.ts': sharedSpecs['plain.spec.ts'] }];
  const project = workspace('angular-vitest', { specs, files: { 'change.cjs': preload } });
  return runHost('angular-vitest', { ...project, env: { NODE_OPTIONS: '--require ./change.cjs' } });
}

test.each([
  ['is gone', `delete exports.${NAME};`, `a function ${NAME} in ${FILE} that can be wrapped`],
  ['is read-only', 'Object.freeze(exports);', `a function ${NAME} in ${FILE} that can be wrapped`],
  ['gives something else', `exports.${NAME} = () => ({});`, `a ${NAME} that returns a function`],
])("ng test stops ahead of the tests if Angular's private function %s", async (_, change, lacking) => {
  const { status, output } = await runChanged(change);
  expect(status).not.toBe(0);
  expect(output).toMatch(/spyswap: cannot run on @angular\/build 22\.\d+\.\d+, which lacks /);
  expect(output).toContain(`${lacking}. spyswap:unit-test is tested with Angular 21 and 22.`);
  expect(output).not.toContain('Test Files');
});

test('ng test fails if Angular builds without calling that function', async () => {
  const { status, output } = await runChanged(
    `Object.defineProperty(exports, '${NAME}', { get: () => ${NAME}, set() {} });`,
  );
  expect(status).not.toBe(0);
  expect(output).toContain("built the tests without spyswap's plugin");
});
