const MOCK_HEAD = `import { Spy } from 'spyswap';\n`;

const CHECK = `
export function check(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error('got ' + JSON.stringify(actual));
}`;

/** A spec that passes only if the `run` of `subject` reaches a mock of `./dep`. */
function reachesMock(name, subject) {
  return {
    [`${name}/dep.ts`]: `export const dep = (): string => 'real';`,
    [`${name}/${name}.spec.ts`]: `${MOCK_HEAD}import { check } from '../check';
      import { run } from '${subject}';
      Spy.mockModule('./dep', { dep: () => 'mocked' });
      it('${name}', async () => check(await run(), 'mocked'));`,
  };
}

/** One passing test each. A route runs those that its host supports. */
const FEATURES = {
  decorators: {
    ...reachesMock('decorators', './subject'),
    'decorators/marks.ts': `export const marks: unknown[] = [];
      export const mark = (value: unknown) => (..._: unknown[]): void => void marks.push(value);`,
    'decorators/subject.ts': `import { dep } from './dep';
      import { mark, marks } from './marks';
      export @mark(dep()) class Service {
        constructor(@mark(dep()) readonly name: string) {}
        @mark(dep()) method() {}
      }
      export const run = () => (marks.length === 3 ? [...new Set(marks)].join() : marks);`,
  },
  attributes: {
    ...reachesMock('attributes', './subject'),
    'attributes/data.json': '{ "suffix": "" }',
    'attributes/subject.ts': `import data from './data.json' with { type: 'json' };
      import { dep } from './dep';
      export const run = () => dep() + data.suffix;`,
  },
  query: {
    ...reachesMock('query', './subject.ts?copy=1'),
    'query/subject.ts': `import { dep } from './dep';\nexport const run = () => dep();`,
  },
  // Only tsconfig.json resolves this, and only its settings compile the subject.
  alias: {
    ...reachesMock('alias', '@/alias/subject'),
    'alias/subject.tsx': `import { dep } from './dep';\nconst { title } = (<b title={dep()} />).props;\nexport const run = () => title;`,
  },
  virtual: reachesMock('virtual', 'virtual-subject'),
  jsxInJs: {
    ...reachesMock('jsxInJs', './subject.js'),
    'jsxInJs/subject.js': `import { dep } from './dep';\nexport const run = () => (<b title={dep()} />).props.title;`,
  },
  commonJs: {
    'commonJs/dep.cjs': `exports.dep = () => 'real';`,
    'commonJs/subject.cjs': `const { dep } = require('./dep.cjs');\nexports.run = () => dep();`,
    'commonJs/commonJs.spec.ts': `${MOCK_HEAD}import { check } from '../check';
      import subject from './subject.cjs';
      Spy.mockModule('./dep.cjs', { dep: () => 'mocked' });
      it('commonJs', () => check(subject.run(), 'mocked'));`,
  },
  // The test file's import of the package is deferred, and must still get the build that the subject gets.
  dualPackage: {
    '../node_modules/dual/package.json': '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
    '../node_modules/dual/a.mjs': `export const build = 'import';`,
    '../node_modules/dual/a.cjs': `exports.build = 'require';`,
    'dualPackage/dep.ts': `export const dep = () => 'real';`,
    'dualPackage/subject.ts': `import { build } from 'dual';\nexport const seen = build;`,
    'dualPackage/dualPackage.spec.ts': `${MOCK_HEAD}import { build } from 'dual';
      import { check } from '../check';
      import { seen } from './subject';
      Spy.mockModule('./dep', 'dep');
      it('dualPackage', () => check(build, seen));`,
  },
  // Hosts differ on what the default import of such a package is. Deferring it must not change that.
  interop: {
    '../node_modules/lowered/package.json': '{}',
    '../node_modules/lowered/index.js': `exports.__esModule = true; exports.default = () => {};`,
    'interop/dep.ts': `export const dep = () => 'real';`,
    'interop/subject.ts': `import lowered from 'lowered';\nexport const seen = typeof lowered;`,
    'interop/interop.spec.ts': `${MOCK_HEAD}import lowered from 'lowered';
      import { check } from '../check';
      import { seen } from './subject';
      Spy.mockModule('./dep', 'dep');
      it('interop', () => check(typeof lowered, seen));`,
  },
  // The fake names an import of the subject, which must still load after the mock.
  loadTime: {
    ...reachesMock('loadTime', './subject'),
    'loadTime/subject.ts': `import { dep } from './dep';\nconst loaded = dep();\nexport const run = () => loaded;`,
    'loadTime/loadTime.spec.ts': `${MOCK_HEAD}import { check } from '../check';
      import { run } from './subject';
      Spy.mockModule('./dep', { dep: (wantsRun) => (wantsRun ? run : 'mocked') });
      it('loadTime', () => check(run(), 'mocked'));`,
  },
};

/** Fails on purpose. Types, blank lines and hoisting all move these lines in the compiled code. */
const FAILING = {
  'places/dep.ts': `export const dep = (): string => 'real';`,
  'places/thrower.ts': [
    "import { dep } from './dep';",
    'interface Gone {',
    '  gone: true;',
    '}',
    '\n\n',
    'export function fail(_?: Gone): never {',
    '  const error = [dep(), new Error(`thrown on purpose`)][1];',
    '  throw error;',
    '}',
  ].join('\n'),
  'places/places.spec.ts': [
    "import { Spy } from 'spyswap';",
    "import { fail } from './thrower';",
    '\n\n',
    "it('fails', () => {",
    '  [fail()].pop();',
    '});',
    "Spy.mockModule(import('./dep'), 'dep');",
  ].join('\n'),
};
const FAILS_AT = [/thrower\.ts:9:\d+/, /places\.spec\.ts:7:\d+/];

const specsFor = (features) => Object.assign({ 'check.ts': CHECK }, FAILING, ...features.map((name) => FEATURES[name]));

module.exports = { CHECK, FAILS_AT, reachesMock, specsFor };
