// A synthetic project. Each module imports up to three earlier ones, so a test file loads tens to hundreds of them.

const MODULES_PER_TEST_FILE = 4;
const TESTS_PER_FILE = 5;
const FUNCTIONS_PER_MODULE = 12;
/** The first modules import nothing. */
const LEAVES = 10;

const range = (length) => Array.from({ length }, (_, index) => index);

/** A near neighbour, which makes the graph deep, a far one, and a leaf. */
function importsOf(module) {
  return module < LEAVES ? [] : [...new Set([module - 7, Math.floor(module * 0.6), module % LEAVES])];
}

/** At depth 0 a module's `total` is its number. Deeper, it is the sum of those of its imports. */
function moduleSource(module) {
  const imports = importsOf(module);
  const sum = imports.map((other) => `total${other}(depth - 1)`).join(' + ') || '0';
  const start = (index) => (imports.length > 0 ? `total${imports[index % imports.length]}(0)` : '0');
  const bulk = (index) => `export function sumOfMultiples${index}(items: number[]): number {
  const multiples = items.filter((item) => item % ${index + 2} === 0);
  return multiples.reduce((sum, item) => sum + item, ${start(index)});
}`;
  return [
    ...imports.map((other) => `import { total${other} } from './module${other}';`),
    `export const total${module} = (depth: number): number => (depth === 0 ? ${module} : ${sum});`,
    ...range(FUNCTIONS_PER_MODULE).map(bulk),
  ].join('\n');
}

const runnersOwnMocks =
  (api, how = '') =>
  (name, path) => ({
    header: `import { ${name} } from '${path}';\n${api}.mock('${path}'${how});\nconst spy = ${api}.mocked(${name});`,
    answer: (value) => `spy.mockReturnValue(${value});`,
    callCount: 'spy.mock.calls.length',
  });

/** How a test file mocks the export `name` of the module at `path`. */
const DIALECTS = {
  spyswap: (name, path) => ({
    header: `import { Spy } from 'spyswap';\nconst { ${name}: spy } = Spy.mockModule('${path}', '${name}');`,
    answer: (value) => `spy.returns(${value});`,
    callCount: 'spy.getCallCount()',
  }),
  jest: runnersOwnMocks('jest'),
  vi: runnersOwnMocks('vi'),
  rs: runnersOwnMocks('rs', ', { mock: true }'),
  none: () => undefined,
};

/** A test file that loads with this fails unless it has modules of its own. */
const CLAIM = {
  module: 'let claims = 0;\nexport const claim = () => ++claims;',
  check: "import { claim } from '../src/claim';\nif (claim() !== 1) throw new Error('the modules are shared');",
};

/** Each test passes only if the mock gave the answer, and recorded that one call. */
function testSource(module, { dialect, privateModules }) {
  const [mocked, ...real] = importsOf(module);
  const mock = DIALECTS[dialect](`total${mocked}`, `../src/module${mocked}`);
  const check = (actual, expected) => `if (${actual} !== ${expected}) throw new Error('expected ${expected}');`;
  const checkTotal = (answer) =>
    check(
      `total${module}(1)`,
      real.reduce((sum, other) => sum + other, answer),
    );
  const steps = (index) =>
    mock ? [mock.answer(-index), checkTotal(-index), check(mock.callCount, 1)] : [checkTotal(mocked)];
  return [
    `import { total${module} } from '../src/module${module}';`,
    mock?.header ?? '',
    ...(privateModules ? [CLAIM.check] : []),
    `describe('module${module}', () => {`,
    ...range(TESTS_PER_FILE).map((index) => `  it('adds ${index}', () => {\n    ${steps(index).join('\n    ')}\n  });`),
    '});',
  ].join('\n');
}

/** The files of a suite as `{ path: text }`, and the number of its tests. */
function generateSuite({ modules, fileScale = 1, dialect, privateModules }) {
  const testFiles = range(Math.floor(modules / MODULES_PER_TEST_FILE) * fileScale);
  const subjectOf = (file) => LEAVES + Math.floor((file * (modules - LEAVES)) / testFiles.length);
  const files = Object.fromEntries([
    ...range(modules).map((module) => [`src/module${module}.ts`, moduleSource(module)]),
    ...testFiles.map((file) => [`test/file${file}.spec.ts`, testSource(subjectOf(file), { dialect, privateModules })]),
    ...(privateModules ? [['src/claim.ts', CLAIM.module]] : []),
    ['all-specs.ts', testFiles.map((file) => `import './test/file${file}.spec';`).join('\n')],
  ]);
  return { files, tests: testFiles.length * TESTS_PER_FILE };
}

/** How often the text of one module stands in `bundle`, at most. */
function mostCopiesIn(bundle) {
  const copies = new Map();
  for (const [, module] of bundle.matchAll(/depth\d* === 0 \? (\w+) :/g))
    copies.set(module, (copies.get(module) ?? 0) + 1);
  if (copies.size === 0) throw new Error('No module was recognised in the bundle.');
  return Math.max(...copies.values());
}

module.exports = { generateSuite, mostCopiesIn };
