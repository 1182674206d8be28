const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { expectPasses, runHost } = require('../hosts/harness');

/** Evaluates each expression in a plain Node, with `compile` in scope. Gives its value, or the error that it throws. */
function evaluate(expressions) {
  const script = `import { SourceMap } from 'node:module';
    import { pathToFileURL } from 'node:url';
    import { compile } from 'spyswap/compile';
    const SOURCE = "import { a } from './a';\\nexport const b = (n: number) => a(n);";
    const TEST = "import { Spy } from 'spyswap';\\nimport { b } from './b';\\nSpy.mockModule('./a');\\nit('b', () => b());";
    const attempt = (step) => { try { return step(); } catch (error) { return String(error); } };
    console.log(JSON.stringify([${expressions.map((expression) => `attempt(() => ${expression})`)}]));`;
  const options = { cwd: ROOT, encoding: 'utf8', env: { ...process.env, SPYSWAP_CACHE: 'false' } };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script], options));
}

function table(rows) {
  let results;
  beforeAll(() => void (results = evaluate(rows.map(([, expression]) => expression))));
  rows.forEach(([title, , expected], index) => it(title, () => expect(results[index]).toEqual(expected)));
}

const has = expect.stringContaining;
const UNCHANGED = { code: has('=> a(n)'), map: null };

describe('compile', () => {
  table([
    [
      'takes more imports than the native parser has room for',
      "compile(Array.from({ length: 6000 }, (_, n) => `import { a${n} } from './a'; a${n}();`).join('\\n'), 'b.ts').code.match(/__live\\(a\\d/g).length",
      6000,
    ],
    ['rewrites the reads, and leaves the types', "compile(SOURCE, 'b.ts').code", has('(n: number) => __live(a,')],
    [
      'maps to the source',
      "compile(SOURCE, 'src/b.ts').map",
      expect.objectContaining({ version: 3, sources: [join(ROOT, 'src/b.ts')], sourcesContent: [has('=> a(n)')] }),
    ],
    [
      'maps a token behind an edit to its column',
      `{ const { code, map } = compile(SOURCE, 'b.ts');
        return new SourceMap(map).findEntry(1, code.split('\\n')[1].indexOf('(n);') + 1).originalColumn; }`,
      34,
    ],
    ['takes a URL', "compile(SOURCE, pathToFileURL('a b/b.ts')).code", has('"a b/b.ts"')],
    ['counts paths from the root', "compile(SOURCE, '/app/src/b.ts', { root: '/app' }).code", has('"src/b.ts"')],
    ['takes a language', "compile(SOURCE, 'b.vue', { language: 'ts' }).code", has('__live(a,')],
    ['leaves a package', "compile(SOURCE, 'node_modules/b/b.ts')", UNCHANGED],
    ['leaves an excluded file', "compile(SOURCE, 'b.ts', { exclude: /b\\.ts/ })", UNCHANGED],
    ['tells one regular expression from another', "compile(SOURCE, 'b.ts', { exclude: /c\\.ts/ }).code", has('__live')],
    ['leaves JSON', `compile('{ "exports": 1 }', 'a.json')`, { code: '{ "exports": 1 }', map: null }],
    ['leaves an empty file', "compile('', 'a.ts')", { code: '', map: null }],
    ['leaves its own output', "compile(compile(SOURCE, 'b.ts').code, 'b.ts').map", null],
    ['awaits the imports of a test file', "compile(TEST, 'b.test.ts').code", has('await ')],
    ['requires them in CommonJS', "compile(TEST, 'b.test.ts', { format: 'commonjs' }).code", has('require("./b")')],
    [
      "requires them with hoist: 'require'",
      "compile(TEST, 'b.test.ts', { hoist: 'require' }).code",
      has('require("./b")'),
    ],
  ]);
});

describe('compile refuses', () => {
  table([
    ['a Buffer', "compile(Buffer.from(''), 'a.ts')", has('expected the text of the file, as a string, got a Buffer')],
    ['no filename', 'compile(SOURCE)', has("invalid filename for spyswap/compile: expected the file's path")],
    ['options in place of the filename', 'compile(SOURCE, { isolate: true })', has('got { isolate: true }')],
    ['options that are no object', "compile(SOURCE, 'a.ts', [])", has('invalid options for spyswap/compile')],
    [
      'an unknown option',
      "compile(SOURCE, 'a.ts', { fromat: 1 })",
      has('The options are format, language, runner, root, include'),
    ],
    [
      'a wrong format',
      "compile(SOURCE, 'a.ts', { format: 'cjs' })",
      has("expected one of 'module', 'commonjs', got 'cjs'"),
    ],
    ['a wrong root', "compile(SOURCE, 'a.ts', { root: 1 })", has("invalid option 'root'")],
    [
      'a wrong common option',
      "compile(SOURCE, 'a.ts', { isolate: 1 })",
      has("invalid option 'isolate' for spyswap/compile"),
    ],
    ['what it cannot parse', "compile('export const = 1', 'a.ts')", has('cannot parse a.ts:1:14')],
    ['a computed specifier', "compile(TEST.replace(\"'./a'\", 'name'), 'b.test.ts')", has('in b.test.ts:3:16')],
  ]);
});

describe('a host that is built on it', () => {
  const specs = {
    'a.ts': 'export const a = () => 1;',
    'b.ts': "import { a } from './a';\nexport const b = () => a();",
    'b.spec.ts': `import { Spy } from 'spyswap';
      import { b } from './b';
      it('has the lines of the file', () => { if (!new Error().stack.includes('b.spec.ts:3:')) throw new Error(); });
      it('mocks', () => { b(); a.wasCalled(1); });
      const { a } = Spy.mockModule('./a', 'a');`,
  };

  it('has its stack traces mapped', () =>
    expectPasses('mocha-compile', { specs, env: { NODE_OPTIONS: '--enable-source-maps' }, passed: 2 }));

  it.each([
    ['**/*.spec.ts', 'in a file that was not compiled by spyswap'],
    ['src/{a,b}.ts', 'but none of the code under test'],
  ])('fails if it leaves out %s', async (exclude, message) => {
    const { status, output } = await runHost('mocha-compile', { specs, options: { exclude } });
    expect([status, output]).toEqual([1, has(message)]);
  });
});
