const { expectPasses, runHost } = require('../harness');

const spec = (mock) => `import { Spy } from 'spyswap';
  import { loaded } from './subject.js';
  import { equal } from 'node:assert';
  ${mock};
  it('is mocked while the subject loads', () => equal(loaded, 'mocked'));`;

const specs = {
  'dep.js': "export const dep = () => 'real';",
  'subject.js': "import { dep } from './dep.js'; export const loaded = dep();",
  'mocks.spec.js': spec("Spy.mockModule('./dep.js', { dep: () => 'mocked' })"),
  'replaces.spec.js': spec("Spy.replaceModule(import('./dep.js'), () => ({ dep: () => 'mocked' }))"),
  'behind-exports.js': "import './replaces.spec.js';\nexport const list = 1;",
  'list.js': "import './behind-exports.js';",
};

function build(settings, options = '') {
  const config = `import spyswap from 'spyswap/vite';
    export default { plugins: [spyswap(${options})], build: { outDir: 'out', ...${JSON.stringify(settings)} } };`;
  return { specs, files: { 'vite.config.mjs': config }, commands: ['vite build --mode test', 'mocha "out/*.spec.*"'] };
}

const inlined = { ssr: 'src/mocks.spec.js', rollupOptions: { output: { inlineDynamicImports: true } } };
const library = (entry) => ({
  lib: { entry, formats: ['cjs'], fileName: 'all.spec' },
  rollupOptions: { external: ['spyswap', 'node:assert'] },
});

describe.each([
  ['Vite 6', 'mocha-vite6'],
  ['Vite 8', 'mocha-vite'],
])('vite build on %s', (_, host) => {
  test('mocks in one chunk with inlined imports', () => expectPasses(host, { ...build(inlined), passed: 1 }));

  test('mocks in a library without top-level await', () =>
    expectPasses(host, { ...build(library('src/mocks.spec.js')), passed: 1 }));

  test('replaces a module', () => expectPasses(host, { ...build({ ssr: 'src/replaces.spec.js' }), passed: 1 }));

  test('refuses a replacement that it did not see ahead of the build', async () => {
    const { status, output } = await runHost(host, build({ ssr: 'src/list.js' }));
    expect(status).not.toBe(0);
    expect(output).toContain('src/replaces.spec.js needs private modules');
  });
});

describe('vite build on Vite 6 says so where Rollup cannot', () => {
  test('with inlined imports that were to wait', async () => {
    const { status, output } = await runHost('mocha-vite6', build(inlined, "{ hoist: 'await' }"));
    expect(status).not.toBe(0);
    expect(output).toContain("hoist: 'await' cannot work with inlineDynamicImports");
  });

  test('with CommonJS chunks that test files share', async () => {
    const input = ['src/mocks.spec.js', 'src/subject.js'];
    const { output } = await runHost(
      'mocha-vite6',
      build({ ssr: true, rollupOptions: { input, output: { format: 'cjs' } } }),
    );
    expect(output).toContain('spyswap: the output is split');
  });
});
