const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost } = require('../../hosts/harness');

const SPECS = join(__dirname, 'stack-traces');

const BUILD = `
  import { build } from 'esbuild';
  import spyswap from 'spyswap/esbuild';
  const options = { bundle: true, platform: 'node', format: 'esm', packages: 'external', sourcemap: true };
  await build({ ...options, entryPoints: ['src/all-specs.ts'], outfile: 'bundle.mjs', plugins: [spyswap()] });`;

/** `file:line:column` of the first character of `code`. */
function placeOf(file, code) {
  const text = readFileSync(join(SPECS, file), 'utf8');
  if (!text.includes(code)) throw new Error(`${file} does not hold ${code}`);
  const lines = text.slice(0, text.indexOf(code)).split('\n');
  return `${file}:${lines.length}:${lines.at(-1).length + 1}`;
}

/** V8 puts a call at its name, or at its bracket when the callee is an expression, as in any CommonJS output. */
function callOf(file, name, rest) {
  const [, line, column] = placeOf(file, name + rest).split(':');
  return expect.stringMatching(new RegExp(`^${file}:${line}:(${column}|${Number(column) + name.length})$`));
}

/** The first frames in the specs that the runner printed below `message`. */
function framesBelow(output, message, count) {
  const report = output.slice(output.search(new RegExp(`^\\s*(\\w*Error: )?${message}`, 'm')));
  return [...report.matchAll(/^ *(?:at|❯) .*src\/([\w.]+:\d+:\d+)/gm)].slice(0, count).map(([, place]) => place);
}

describe.each([
  ['babel-jest', 'jest-babel', {}],
  ['ts-jest', 'jest-ts-isolated', {}],
  ['Mocha after tspc', 'mocha-tspc', { commands: ['tspc', 'mocha --enable-source-maps "out/**/*.spec.js"'] }],
  ['Vitest', 'vitest', {}],
  [
    'a bundle by spyswap/esbuild',
    'mocha-tspc-esbuild',
    { files: { 'build.mjs': BUILD }, commands: ['node build.mjs', 'mocha --enable-source-maps bundle.mjs'] },
  ],
])('under %s, the original line and column are shown for', (_, host, options) => {
  let output;

  beforeAll(async () => {
    const result = await runHost(host, { specs: SPECS, ...options });
    output = result.output;
    if (result.failed !== 5) throw new Error(`Expected 5 failed tests.\n\n${output}`);
  });

  it('an error thrown after reads of imports on its line', () => {
    expect(framesBelow(output, 'thrown after reads', 2)).toEqual([
      placeOf('orders.ts', 'new RangeError'),
      callOf('orders.spec.ts', 'order', '(11)'),
    ]);
  });

  it('the callers of an imported function', () => {
    expect(framesBelow(output, 'thrown by an import', 3)).toEqual([
      placeOf('limits.ts', 'new Error'),
      callOf('orders.ts', 'refuse', "('thrown"),
      callOf('orders.spec.ts', 'cancel', '())'),
    ]);
  });

  it('a fake that was hoisted, and its callers', () => {
    expect(framesBelow(output, 'thrown by a hoisted fake', 3)).toEqual([
      placeOf('orders.spec.ts', 'new TypeError'),
      callOf('orders.ts', 'load', '();\n}'),
      callOf('orders.spec.ts', 'reload', '())'),
    ]);
  });

  it('a failed fact', () => {
    expect(framesBelow(output, '.*was considered to be called', 1)).toEqual([
      placeOf('orders.spec.ts', 'wasCalledWith'),
    ]);
  });

  it('an error in a test file whose imports were deferred', () => {
    expect(framesBelow(output, 'thrown by the test', 1)).toEqual([placeOf('orders.spec.ts', 'new SyntaxError')]);
  });
});
