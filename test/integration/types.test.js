const { join } = require('node:path');
const { runHost } = require('../hosts/harness');

test.each([
  ['5.9', ['typescript5']],
  ['6', []],
  ['7', ['typescript7']],
])('with TypeScript %s, mistakes do not compile and loosely typed suites do', async (version, toolchains) => {
  const { status, output } = await runHost('plain-jest', {
    specs: join(__dirname, 'types'),
    toolchains,
    commands: ['tsc --version', 'tsc --declaration --emitDeclarationOnly --rootDir src --outDir out'],
  });
  expect(output).toContain(`Version ${version}.`);
  expect(output).not.toContain('error');
  expect(status).toBe(0);
});
