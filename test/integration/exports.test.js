const { expectPasses } = require('../hosts/harness');

const specs = (name) => `${__dirname}/exports/${name}`;
const ELECTRON = {
  'node_modules/electron/package.json': '{ "name": "electron" }',
  'node_modules/electron/index.js': "module.exports = '/bin/electron';",
};
const DECORATORS = { target: 'ES2022', experimentalDecorators: true, emitDecoratorMetadata: true };

test.each(['vitest-shared', 'jest-babel', 'mocha-esbuild', 'mocha-webpack', 'mocha-register'])(
  'JSON, local CommonJS files and a package that is one string are mocked on %s',
  (host) => expectPasses(host, { specs: specs('files'), files: ELECTRON, passed: 6 }),
);

test("Vite's assets are mocked", () => expectPasses('vitest', { specs: specs('vite'), passed: 2 }));

test('exports that hold one value are told apart where only the host can resolve the specifiers', () =>
  expectPasses('jest-babel', {
    specs: specs('aliases'),
    files: {
      'jest.config.json': JSON.stringify({
        moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1', '^logging$': '<rootDir>/src/hooks/debug' },
      }),
    },
    passed: 3,
  }));

test.each([
  ['mocha-tspc', { module: 'node16', outDir: 'out', rootDir: 'src', noCheck: true }],
  ['vitest', {}],
])('a container that reads decorator metadata gets the mock on %s', (host, options) => {
  const compilerOptions = { ...DECORATORS, ...options, plugins: [{ transform: 'spyswap/transformer' }] };
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) };
  return expectPasses(host, { specs: specs('metadata'), files, passed: 1 });
});

// Jest automocks ES modules only from Node 24.9.
test.each([
  ['jest-babel', []],
  ['plain-jest', []],
  ['jest-esm', ['node24']],
])("Jest's automock leaves spyswap real on %s", (host, toolchains) =>
  expectPasses(host, {
    specs: {
      'dep.ts': 'export const one = () => 1;',
      'automock.spec.ts': `import { Spy } from 'spyswap'; import { createFunctionSpy } from 'spyswap/auto-spies';
        import { one } from './dep';
        it('mocks the rest', () => {
          const spy = Spy('real').returns(2);
          expect([one(), spy()]).toEqual([undefined, 2]);
          expect(() => spy.wasNotCalled()).toThrow();
          expect(createFunctionSpy('real')).toBeInstanceOf(Function);
        });`,
    },
    commands: ['jest --runInBand --automock'],
    toolchains,
    passed: 1,
  }),
);

test('each of many test files that load together can mock its own copy of a module', () => {
  const spec = `import assert from 'node:assert/strict'; import { Spy } from 'spyswap'; import { title } from './text';
    it('mocks a constant and an internal call', () => {
      const { clean } = Spy.mockModule('./text', { MARK: '>', clean: () => 'fake' });
      clean.configure({ internalCalls: true });
      assert.equal(title(), '> fake');
    });`;
  const text =
    "export const MARK = '#'; export const clean = () => 'real'; export const title = () => `${MARK} ${clean()}`;";
  const files = Array.from({ length: 30 }, (_, index) => [`file${index}.spec.ts`, spec]);
  return expectPasses('mocha-esbuild', {
    specs: { 'text.ts': text, ...Object.fromEntries(files) },
    options: { isolate: true },
    passed: files.length,
  });
});
