const { expectPasses } = require('../harness');
const { changedConfig } = require('./configs');
const { CHECK, reachesMock } = require('./route-specs');

/** Each is the rest of a file that imports `dep`. Its `run` returns what `dep` does. */
const SYNTAX = {
  'casts.ts': 'let n: unknown = 0; (n as number)++; export const run = () => <string>dep() satisfies string;',
  'generic-arrow.tsx': 'const same = <T,>(value: T) => value; export const run = () => same<string>(dep()!);',
  'instantiation.ts': 'const id = <const T>(value: T) => value; export const run = () => (id<string>)(dep());',
  'enums.ts': 'const enum A { B = 1 } enum C { D = A.B } export const run = () => (C.D === 1 ? dep() : "");',
  'namespaces.ts':
    'namespace A.B { export const value = () => dep(); } import value = A.B.value; export const run = value;',
  'overloads.ts': 'export function run(): string; export function run(a?: 1) { return dep(); } declare const b: 1;',
  'abstract.ts': `abstract class A { abstract b: 1; declare c: 2; constructor(private dep2 = dep()) {} get d() { return this.dep2; } }
    class B extends A { override b = 1 as const; } export const run = () => new B().d;`,
  'shadowed.ts': 'const other = (dep: () => string) => dep(); export const run = () => other(() => "") + dep();',
  'merged.ts': `interface A { a: 1 } class A {} namespace A { export const b = (dep: string) => dep; }
    export const run = () => A.b(dep());`,
  'classes.js': `class A { static #a; static { A.#a = () => dep(); } static run() { return #a in A && A.#a(); } }
    export const run = () => A.run();`,
  'operators.js': 'let a; export const run = () => (a ??= 1_0n ** 2n > 0 && /[\\p{L}--\\d]/v.test("a") && dep?.());',
  'using.ts': 'export function run() { using _ = null; return dep(); }',
  'string-names.js': 'const value = () => dep(); export { value as "a b", value as run };',
  'keywords.js': 'const async = { of: dep, get type() { return this.of; } }; export const run = () => async.type();',
  'unicode.js': 'const 名前 = "😀\\u2028"; export const run = () => dep() + 名前.slice(3);',
  'windows.js': '\r\nconst text = `a\r\nb`;\r\nexport const run = () => (text === "a\\nb" ? dep() : "");\r\n',
  'asi.js': 'export function run() {\n  let a = 1\n  ;[a] = [dep()]\n  return ( // why\n    a\n  )\n}',
  'deep.js': `export const run = () => dep()${' + ""'.repeat(1500)} + ${'['.repeat(700)}${']'.repeat(700)};`,
};

const STANDARD_DECORATORS = {
  'decorators.ts': `const seen: string[] = []; const note = (text: string) => (..._: unknown[]) => void seen.push(text);
    @note(dep()) export class A { @note(dep()) accessor a = 1; @(note(dep())) static b() {} }
    export const run = () => [...new Set(seen)].join();`,
  'decorators-js.js': `let seen; const note = (text) => () => void (seen = text);
    export default @note(dep()) class {} export const run = () => seen;`,
};

function specsOf(table) {
  const specs = Object.entries(table).map(([file, code]) => {
    const name = file.replace(/\..*/, '');
    const head = name === 'windows' ? '\uFEFF' : name === 'asi' ? '#!/usr/bin/env node\n' : '';
    return { ...reachesMock(name, `./${file}`), [`${name}/${file}`]: `${head}import { dep } from './dep'; ${code}` };
  });
  return { specs: Object.assign({ 'check.ts': CHECK }, ...specs), passed: specs.length };
}

// These hosts hand spyswap the source as it was written. The others have made plain JavaScript of it by then.

test('esbuild: mocks reach code in every syntax', () =>
  expectPasses('mocha-esbuild', {
    ...specsOf({ ...SYNTAX, ...STANDARD_DECORATORS }),
    files: changedConfig('mocha-esbuild', 'build-tests.mjs', ['bundle: true', "bundle: true, target: 'node20'"]),
  }));

test('Rolldown: mocks reach code in every syntax', () =>
  expectPasses('mocha-rolldown', {
    ...specsOf(SYNTAX),
    files: changedConfig('mocha-rolldown', 'rolldown.config.mjs', [
      'platform:',
      "transform: { target: 'node20' }, platform:",
    ]),
  }));

test('register: mocks reach code in every syntax', () =>
  expectPasses('mocha-register', specsOf({ ...SYNTAX, ...STANDARD_DECORATORS })));
