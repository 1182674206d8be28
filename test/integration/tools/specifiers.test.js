const { expectPasses } = require('../../hosts/harness');

const specs = {
  'lib/clock.ts': "export const now = () => 'real';",
  'app.ts': `import ms from 'ms'; import { hostname } from 'os'; import { now } from './lib/clock';
    export const all = () => [now(), ms('1s'), hostname()];`,
  'app.spec.ts': `import { Spy } from 'spyswap'; import { all } from '@/app';
    const { now } = Spy.mockModule('@/lib/clock', 'now');
    Spy.mockModule(${JSON.stringify(require.resolve('ms'))}, { default: () => 'by absolute path' });
    Spy.mockModule('node:os', { hostname: () => 'built-in' });
    it('mocks', () => {
      now.returns('by alias');
      expect(all()).toEqual(['by alias', 'by absolute path', 'built-in']);
    });`,
};

test('whatever a test file could import can be mocked: an alias, an absolute path, a built-in', () =>
  expectPasses('jest-babel', {
    specs,
    files: {
      'jest.config.js': `module.exports = {
        moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1', '^ms$': ${JSON.stringify(require.resolve('ms'))} },
      };`,
    },
    passed: 1,
  }));
