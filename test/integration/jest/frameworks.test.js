const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed } = require('../../hosts/harness');
const { expectPassesBesideGaps, specsIn } = require('./not-compiled');

const line = "['spyswap/jest', { transformer";

describe('jest-preset-angular', () => {
  const specs = specsIn('angular');
  const files = {
    'jest.config.js': `const { withSpyswap } = require('spyswap/jest');
      module.exports = withSpyswap({ preset: 'jest-preset-angular', setupFilesAfterEnv: ['./left-out.js'] });\n`,
    'left-out.js': "require('jest-preset-angular/setup-env/zoneless').setupZonelessTestEnv();",
  };

  it('compiles components with their types checked', () =>
    expectPassesBesideGaps('jest-angular', {
      specs,
      files,
      passed: 4,
      line,
    }));

  it('compiles them with isolatedModules', () => {
    const tsconfig = JSON.parse(readFileSync(join(hostNamed('jest-angular').folders[0], 'tsconfig.spec.json'), 'utf8'));
    tsconfig.compilerOptions.isolatedModules = true;
    const isolated = { ...files, 'tsconfig.spec.json': JSON.stringify(tsconfig) };
    return expectPasses('jest-angular', { specs, files: isolated, passed: 4 });
  });
});

it("next/jest keeps Next.js's own transforms and aliases", () =>
  expectPassesBesideGaps('jest-next', {
    specs: specsIn('next'),
    files: { 'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }) },
    passed: 2,
    line,
  }));

it('react-scripts keeps Flow, macros, assets and the hoisting of jest.mock', () =>
  expectPassesBesideGaps('jest-react-scripts', {
    specs: {
      'logo.svg': '<svg />',
      'line.macro.js': `module.exports = require('babel-plugin-macros').createMacro(({ references, babel }) => {
        for (const { parentPath: call } of references.default) {
          call.replaceWith(babel.types.numericLiteral(call.node.loc.start.line));
        }
      });`,
      'names.js': "export const TITLE = 'real';",
      'clock.js': "throw new Error('jest.mock came too late');",
      'header.js': `// @flow
        import logo from './logo.svg';
        import line from './line.macro';
        import { now } from './clock';
        import { TITLE } from './names';
        export const header = (suffix: ?string): string => [logo, line(), now(), TITLE, suffix].join();`,
      'header.spec.js': `import { Spy } from 'spyswap';
        import { header } from './header';
        jest.mock('./clock', () => ({ now: () => 'noon' }));
        Spy.mockModule('./names', { TITLE: 'mocked' });
        it('has all', () => expect(header('!')).toBe('logo.svg,6,noon,mocked,!'));`,
    },
    passed: 1,
    line,
  }));

it('React Native renders with mocks of the project and of its own exports', () =>
  expectPassesBesideGaps('jest-react-native', {
    specs: specsIn('react-native'),
    passed: 2,
    line: "plugins: ['spyswap/babel-plugin']",
  }));
