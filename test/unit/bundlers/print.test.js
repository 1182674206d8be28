import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@babel/generator';
import { NodePath } from '@babel/traverse';
import * as types from '@babel/types';
import { decode } from '@jridgewell/sourcemap-codec';
import { rewriteProgram } from '../../../babel-plugin/rewrite-program';
import { parse } from '../../../bundlers/compile/parse';
import { rewriteSource } from '../../../bundlers/compile/rewrite-source';
import { languageOf } from '../../../bundlers/compile/source';
import { resolveOptions } from '../../../rewrite/options';

const options = resolveOptions({}, 'a test');
const IMPORTS = "import D, { a, B, __proto__ } from './a'; import * as ns from './b';\n";
const TEST_IMPORTS = `import { Spy } from 'spyswap'\n${IMPORTS}`;

const SNIPPETS = [
  'new B; new B(); new B.C(a); new ns.C(); new (B)(); new B!(); new B<1>(); new a`x`(); new (a())(); new new B()()',
  '@a @a() @ns.b.c(a) @(a) class C { @a m(@a() p) {} @a.b accessor x = a }',
  '@a() export class C extends B<1> {}',
  'x = { a, __proto__, [a]: a, ...a }; ({ y = a } = {})',
  'function f() { return(ns).b; return(a) } typeof(ns).c; void/* c */a',
  'x = <p>text<B a={a} b=<B/>>more<ns.C/></B>\n<D.E></D.E></p>; f = () => <B/>; function g() { return<B/> }',
  'ns.default(1,\n2); ns.default(); ns.default?.(a); ns?.b.c; ns[a](); a?.(); ns.b = a; a`${a}`',
  "const m = require('./c'), { v } = require('./d'); v; m.x; require('./e').f(); x = import('./f'); export {}",
  'export const one = 1, two = one + 1\nexport default one + a',
  'let n = 1; export default /* why */ (n, a)\n// the end',
  'a // no semicolon\n;[a] = [a]\nif (a) a\nelse a',
  'const f = (a) => a, g = () => a; (a as any).b++; for (const x of a) a satisfies 1',
].map((code) => IMPORTS + code);

const TEST_SNIPPETS = [
  "const m = Spy.mockModule(\n  import(\n    './a'\n  ),\n  'a',\n)\nit(name, () => a())\ndescribe('b', function () { beforeEach(a) })",
  "it('a', () => <B/>) // first\n/* second */ let n = 1\nSpy.mockModule('./a', { a: () => n }) // last",
  "it('a', () => { Spy.on(ns, 'b'); Spy.mockModule(import('./c.json', { with: { type: 'json' } }), 'default') })",
  "import './effect'\nexport { a }\nexport const m = Spy.mockModule('./b')",
].flatMap((code) => [TEST_IMPORTS + code, `#!/usr/bin/env node\n'use strict'\n/** @jsx h */\n${TEST_IMPORTS}${code}`]);

const CASES = join(__dirname, '../../cases');
const cases = readdirSync(CASES, { recursive: true }).filter(
  (name) => /\.tsx?$/.test(name) && !name.endsWith('types.ts'),
);

const sourceOf = (code, file = 'a.tsx', defaultHoist = 'await') => ({
  code,
  file,
  language: languageOf(file),
  typesRemain: true,
  defaultHoist,
});
const rewrite = (source) => rewriteSource({ source, filename: source.file, options });

function rewrittenTree(source) {
  const tree = parse(source.code, source.language, source.file);
  const programPath = () =>
    NodePath.get({ parentPath: null, parent: tree, container: tree, key: 'program' }).setContext();
  const host = { types, options, filename: source.file, commonjs: false, loadsLate: true, programPath };
  rewriteProgram(tree.program, { ...source, ...host });
  return tree;
}

/** What a tree means, without its layout. */
function meaningOf(tree) {
  const dropLayout = (key, value) => {
    while (value?.type === 'ParenthesizedExpression') value = value.expression;
    if (key === 'body' && Array.isArray(value)) return value.filter(({ type }) => type !== 'EmptyStatement');
    return /^(?:start|end|loc|extra)$/.test(key) ? undefined : value;
  };
  return JSON.stringify(tree.program, dropLayout, 1);
}

describe.each(['await', 'require'])(
  "with hoist: '%s', the spliced text means what Babel's generator prints",
  (hoist) => {
    function compare(source) {
      const reread = (code) => meaningOf(parse(code, source.language, source.file));
      // The generator leaves out the parentheses that a decorator needs around a call of a call.
      const tree = rewrittenTree(source);
      types.traverseFast(tree, (node) => {
        if (node.type === 'Decorator') node.expression = types.parenthesizedExpression(node.expression);
      });
      expect(reread(rewrite(source).code)).toBe(reread(generate(tree).code));
    }

    test.each([...SNIPPETS, ...TEST_SNIPPETS])('%j', (code) => compare(sourceOf(code, 'a.tsx', hoist)));

    test('for the shared cases', () => {
      for (const name of cases) compare(sourceOf(readFileSync(join(CASES, name), 'utf8'), name, hoist));
    });
  },
);

test.each([IMPORTS, `${TEST_IMPORTS}\nSpy.mockModule(\n  import(\n'./a'),\n  'a');\n`])(
  'code stays on its line after %j',
  (head) => {
    const code = `${head}\n// a comment\nit('a', () =>\n\n  a(\n    landmark));\n\nlandmark;`;
    const linesOf = (text) => text.split('\n').flatMap((line, index) => (/landmark|a comment/.test(line) ? index : []));
    expect(linesOf(rewrite(sourceOf(code)).code)).toEqual(linesOf(code));
  },
);

test.each(['\n', '\r\n'])('the map leads each name back to its line and column, with %j between lines', (lineEnd) => {
  const lines = [
    ...TEST_IMPORTS.split('\n'),
    "it('😀', () => a(at1, <B b={at2} />, { a, c: at3 }));",
    "Spy.mockModule('./b', at4);",
  ];
  const { code, map } = rewrite(sourceOf(lines.join(lineEnd)));
  const placeOf = (rows, name) => {
    const line = rows.findIndex((row) => row.includes(name));
    return [line, rows[line].indexOf(name)];
  };
  for (const name of ['at1', 'at2', 'at3', 'at4']) {
    const [line, column] = placeOf(code.split(/\r?\n/), name);
    expect(decode(map.mappings)[line]).toContainEqual([column, 0, ...placeOf(lines, name)]);
  }
});

test('nothing is printed for a file that needs no change', () => {
  expect(rewrite(sourceOf("import './effect'; console.log('require');"))).toBe(null);
});

test('a chunk of factories is not compiled again', () => {
  const { code } = rewrite({ ...sourceOf(`${IMPORTS}export const f = () => a();`), factory: {} });
  expect(rewrite(sourceOf(`import { b } from './chunk'; b();\n${code}`))).toBe(null);
});
