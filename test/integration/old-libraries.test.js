// Suites that were written for another library, and come over by a change of configuration alone.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, runHost } = require('../hosts/harness');

const ALIASES = {
  spy4js: 'spyswap/compat/spy4js',
  'jasmine-auto-spies': 'spyswap/compat/auto-spies',
  'jest-auto-spies': 'spyswap/compat/auto-spies-typed',
  '@hirez_io/observer-spy': 'spyswap/compat/observer-spy',
};

const mapAliases = (entry) => Object.fromEntries(Object.entries(ALIASES).map(([name, target]) => entry(name, target)));
const pathsTo = (place) => mapAliases((name, target) => [name, [`./node_modules/${place(target)}`]]);

test.each([
  ['6', [], { module: 'preserve' }],
  ['5.9', ['typescript5'], { module: 'commonjs', moduleResolution: 'node10' }],
])('with TypeScript %s, one line of paths gives each library its old types', async (_, toolchains, modules) => {
  const paths = pathsTo((target) => target);
  const compilerOptions = { ...modules, paths, target: 'ES2022', strict: true, noEmit: true, types: ['jasmine'] };
  const { status, output } = await runHost('plain-jest', {
    specs: join(__dirname, 'old-types'),
    files: { 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) },
    toolchains,
    commands: ['tsc'],
  });
  expect({ status, errors: output.match(/.*error.*/g) }).toEqual({ status: 0, errors: null });
});

const SUITE = {
  'mail.js': "exports.send = () => 'real';",
  'notify.js': "const { send } = require('./mail');\nexports.notify = () => send('hello');",
  'old.spec.js': `
    const { Spy } = require('spy4js');
    const { ObserverSpy } = require('@hirez_io/observer-spy');
    const { notify } = require('./notify');

    const mail = Spy.mockModule('./mail', 'send');

    it('mocks a module', () => {
      mail.send.returns('fake');
      expect(notify()).toBe('fake');
    });
    it('has the same code as the strict entry points', () => {
      expect(Spy).toBe(require('spyswap').Spy);
      for (const loose of [require('jasmine-auto-spies'), require('jest-auto-spies')]) {
        expect({ ...loose }).toEqual({ ...require('spyswap/auto-spies') });
      }
    });
    it('rethrows what an observer spy did not expect', () => {
      expect(() => new ObserverSpy().error(new Error('unexpected'))).toThrow('unexpected');
      expect(new ObserverSpy().expectErrors().error('expected')).toBeUndefined();
    });
    it('finds the other sub-paths', () => {
      expect(require('spyswap/proxy').createSpy).toBeDefined();
      expect(require.resolve('spyswap/transformer')).toMatch(/transformer.cjs$/);
    });`,
};

test.each([
  ['Jest 30', [], /^30\.[^]*Babel 7\.[2-9]/m],
  ['Jest 27 with Babel 7.12, which read no exports', ['jest27'], /^27\.[^]*Babel 7\.12\./m],
])('aliases and sub-paths work in %s', async (_, toolchains, versions) => {
  const moduleNameMapper = mapAliases((name, target) => [`^${name}$`, target]);
  const { output } = await expectPasses('plain-jest', {
    specs: SUITE,
    files: {
      'babel.config.js':
        "module.exports = ({ cache, version }) => (cache(true), console.log(`Babel ${version}`), { plugins: ['spyswap/babel-plugin'] });",
      'jest.config.js': `module.exports = ${JSON.stringify({ moduleNameMapper })};`,
    },
    toolchains,
    commands: ['jest --version', 'jest --runInBand --no-cache'],
    passed: 4,
  });
  expect(output).toMatch(versions);
});

const IMPORTING_SUITE = {
  'mail.ts': "export const send = () => 'real';",
  'old.spec.ts': `
    import { Spy } from 'spy4js';
    import { createFunctionSpy } from 'jasmine-auto-spies';
    import { send } from './mail';

    const mail = Spy.mockModule('./mail', 'send');

    it('mocks a module', () => {
      mail.send.calls(createFunctionSpy('fake'));
      send();
      mail.send.wasCalled(1);
    });`,
};

test('paths alone lead esbuild to the entry points', () =>
  expectPasses('mocha-esbuild', {
    specs: IMPORTING_SUITE,
    files: { 'tsconfig.json': JSON.stringify({ compilerOptions: { paths: pathsTo((target) => target) } }) },
    passed: 1,
  }));

test('an alias leads Vitest to them, and paths to their files type an ES module under nodenext', () => {
  const paths = pathsTo((target) => `${target.replace('compat/', 'dist/compat-')}.d.mts`);
  const compilerOptions = { module: 'nodenext', paths, strict: true, noEmit: true, types: [] };
  return expectPasses('vitest', {
    specs: { ...IMPORTING_SUITE, 'loose.mts': readFileSync(join(__dirname, 'old-types/spy4js.ts'), 'utf8') },
    files: {
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['src/loose.mts'] }),
      'vitest.config.mjs': `import spyswap from 'spyswap/vite';
        export default { plugins: [spyswap()], resolve: { alias: ${JSON.stringify(ALIASES)} }, test: { globals: true } };`,
    },
    commands: ['tsc', 'vitest run'],
    passed: 1,
  });
});

test('the shared cases pass on Jest 27 with Babel 7.12', () => {
  const config = {
    presets: ['@babel/preset-typescript', ['@babel/preset-react', { runtime: 'automatic' }]],
    plugins: [
      'spyswap/babel-plugin',
      '@babel/plugin-transform-dynamic-import',
      '@babel/plugin-transform-export-namespace-from',
      '@babel/plugin-transform-modules-commonjs',
    ],
  };
  const files = { 'babel.config.js': `module.exports = ${JSON.stringify(config)};` };
  return expectPasses('jest-babel', { files, toolchains: ['jest27'] });
});

test('a set-up file can hand Spy.setup the hooks for every test file', () =>
  expectPasses('jest-babel', {
    specs: {
      'set-up.ts': "import { Spy } from 'spyswap';\nSpy.setup({ afterEach: () => {} });",
      'kept.spec.ts': `
        import { Spy } from 'spyswap';
        const free = Spy();
        it('makes a call', () => void free());
        it('gets no clean-up', () => free.wasCalled(1));`,
    },
    commands: ['jest --runInBand --setupFilesAfterEnv ./src/set-up.ts'],
    passed: 2,
  }));

test.each(['jest-babel', 'plain-jest', 'vitest-shared', 'vitest-imports', 'mocha-esbuild'])(
  'the hooks that are given to Spy.setup take over from the global ones on %s',
  (host) => expectPasses(host, { specs: join(__dirname, 'given-hooks'), passed: 8 }),
);
