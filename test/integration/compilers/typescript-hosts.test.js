const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost } = require('../../hosts/harness');

const specs = { 'bad.spec.ts': "import { Spy } from 'spyswap';\nconst name = './a';\nSpy.mockModule(name);\n" };
const REASON = 'the specifier of Spy.mockModule must be a string literal';

test("tspc reports a compile error as a diagnostic, and passes on keys of ts-patch's own", async () => {
  const config = JSON.parse(readFileSync(join(__dirname, '../../hosts/declarations/mocha-tspc/tsconfig.json')));
  Object.assign(config.compilerOptions.plugins[0], { import: 'default', isEsm: false, exclude: 'vendor' });
  const files = { 'tsconfig.json': JSON.stringify(config) };
  const { status, output } = await runHost('mocha-tspc', { specs, files, commands: ['tspc --pretty false'] });
  expect(output).toContain(`src/bad.spec.ts(3,16): error TS0: spyswap: ${REASON}`);
  expect(status).not.toBe(0);
});

test('ts-jest fails the file with the place', async () => {
  const { status, output } = await runHost('jest-ts', { specs });
  expect(output).toContain(REASON);
  expect(output).toContain('in src/bad.spec.ts:3:16');
  expect(status).toBe(1);
});

test('ts-loader fails the build with the place', async () => {
  const files = {
    'webpack.config.js': `const spyswap = require('spyswap/transformer').default;
      const options = { transpileOnly: true, getCustomTransformers: (program) => ({ before: [spyswap(program)] }) };
      module.exports = {
        mode: 'development',
        entry: './src/bad.spec.ts',
        module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader', options }] },
      };`,
  };
  const { status, output } = await runHost('mocha-tspc', { specs, files, commands: ['webpack'] });
  expect(output).toContain(REASON);
  expect(output).toContain('in src/bad.spec.ts:3:16');
  expect(status).toBe(1);
});
