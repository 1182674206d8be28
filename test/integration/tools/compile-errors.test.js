const { runHost } = require('../../hosts/harness');

// The lines of the types are gone by the time that most plugins see the file.
const spec = `import { Spy } from 'spyswap';

interface Unused {
  a: string;
}

const path: string = './dep';
Spy.mockModule(path, 'a');
`;

test.each([
  'vitest',
  'mocha-register',
  'mocha-esbuild',
  'mocha-webpack',
  'mocha-rspack',
  'mocha-rollup',
  'mocha-rolldown',
])('a compile error names the line of the source on %s', async (host) => {
  const { status, output } = await runHost(host, { specs: { 'computed.spec.ts': spec } });
  expect(status).not.toBe(0);
  expect(output).toMatch(/must be a string literal.*\n.*in src\/computed\.spec\.ts:8:16/);
});
