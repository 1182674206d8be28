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

test('a spy can be declared with using, where the lib has it', async () => {
  const source = "import { Spy } from 'spyswap';\nusing spy = Spy.on(Math, 'random').returns(1);\nspy.wasCalled();";
  const commands = ['tsc --noEmit --lib es2022,esnext.disposable'];
  expect(await runHost('plain-jest', { specs: { 'using.ts': source }, commands })).toMatchObject({ status: 0 });
});
