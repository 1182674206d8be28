const IMPORTS = "import D, { a, B, __proto__ } from './a'; import * as ns from './b';\n";

const inBoth = [
  'a?.b.c; a.b?.c(); a?.(); (a?.b).c; (a?.b)(); a?.[a]?.(a).d; ns?.b(); delete a?.b; new (a?.b)()',
  'x = { a, __proto__, [a]: a, ...a, m() { a }, get g() { return a }, set g(a) { a }, async *[a]() {}, "s": 1, 1n: a }',
  '({ y = a, [a]: z, ...rest } = {}); [x = a, , ...y] = a; for ({ x } of a); for (const [a] in B) a',
  'class C extends B { #a = a; static b = a; [a] = 1; accessor c = a; #m(a) { a; #a in a } static { a } get #g() { a } }',
  'class C { constructor() { "use strict"; new.target; a } static async *m() { yield a; await a } "q"() {} }',
  'x = [null, true, 1_0, 0x1n, /[(]/v, "\\u{1F600}\\ud800", `a${a}\\n`, a`\\u`, import.meta.url]',
  'export * as all from "./c"; export * as "a b" from "./c"; export * from "./d"; export { a as "c d", B }',
  'export { default, default as e } from "./c" with { type: "json" }; import j from "./j" with { "type": "json" }',
  'export default async function () { await import("./c", { with: { type: "json" } }); for await (x of a); }',
  'export let n, m = require("m"); (n) = 1; ((n))++; [(n), (a.b)] = a; (ns.b) = 1; for ((n) of a); (m.x) += 1; (exports.a) = a',
  'export default class extends B {}',
  'export let n = 1; n++; export function f() { n += 1; return f } export const { p, q: [r] } = a',
  'label: for (;;) { switch (a) { case B: continue label; default: let a } } try {} catch ({ a }) { a } finally { a }',
  '@a @ns.b(a) export class C { @a m() {} @a() static p = a; @(a) accessor q }',
  'export @a class C {}',
  '@a export default class {}',
  '@a\nclass C {}\nx = @a class {}',
  '{ using r = a(); } await using s = a(); await a',
  'import defer * as later from "./c"; later.x; import.defer("./d")',
  'x = <><B a={a} b=<D.E/> {...a} c:d="&amp;">é {a} {/* no */} {...a}</B><this.a/><a-b/></>',
  'const \\u0062c = \\u0061; "not a directive"; function f() { "use strict"; (\'no\'); a }',
];

const inTypeScript = [
  'a!.b; a?.b!.c; a?.b!; a!?.b; (a as any)(); a satisfies B; a<B>; a<B>(); a?.<B>(); a<B>`x`; (a as any) = 1',
  'enum E { x = a, a = 1, y = a, "z" = 2 } export const enum F {} declare enum G {} function f() { enum a {} a }',
  'namespace N { "s"; export const a = 1; a } declare module "m" { export const b: 1 } declare global { var c: 1 }',
  'import e = require("./e"); import f = ns.b.c; import type g = require("./g"); e.x; f',
  'import type { T } from "./t"; import { type U, v } from "./t"; export type { T }; export { type U }; export type * from "./t"',
  'export interface I extends B { a: typeof a } export type A = B; export declare const c: 1; export default interface J {}',
  'export function f(a: 1): void; export function f(this: B, b?: B, ...c: B[]) { a } declare function g(a: 1): void',
  'export abstract class C<T> extends B<T> implements D { abstract m(a: 1): void; abstract p: 1; declare q: 1; [k: string]: 1; n(): void; n() {} }',
  'class C { constructor(@a() private a: B, @B readonly b = a, @a c?: 1, @a { d }: B = a) { a } @a p!: B; m?(): void }',
  '@a() export abstract class C {}',
  'const f = async <T,>(a: T, { b }: B = a): Promise<T> => a; let x!: B; try {} catch (e: unknown) {}',
];

const SPEC = [
  "import { Spy } from 'spyswap'",
  "import { a } from './a' // é😀",
  "const é = '😀\u2028', m = Spy.replaceModule('./a', () => ({ a: é }))",
  "it('😀', () => a(`",
  '`))',
];

const layouts = ['\n', '\r\n', '\r'].flatMap((end) =>
  ['', '\uFEFF', `#!/usr/bin/env node${end}'use strict'${end}`].map((head) => head + SPEC.join(end)),
);

const named = (list, extension) => list.map((code, index) => [`${extension}-${index}.${extension}`, code]);
const withImports = (list) => list.map((code) => IMPORTS + code);

/** What the native parser has to take. */
exports.COMMON = Object.fromEntries([
  ...named([...withImports(inBoth), ...layouts, '', '// nothing', 'exports.a = require("./a").b'], 'js'),
  ...named([...withImports([...inBoth, ...inTypeScript]), ...layouts], 'tsx'),
  ...named([`${IMPORTS}<B>a`, 'const a = 1; export = a'], 'ts'),
]);

/** What it has to leave alone. Each of the deep ones would end the process. */
exports.FOR_BABEL = Object.fromEntries([
  ...named(['with (a) require("b")', 'await (require("a"))', 'let a; let a', 'break', 'import {', 'return 1'], 'js'),
  ...named(['namespace A.B {}', 'export import a = b.c'], 'tsx'),
  ...named(
    [
      `${'f(")", '.repeat(9000)}${')'.repeat(9000)}`,
      `${'['.repeat(9000)}${']'.repeat(9000)}`,
      `${'if (a) b; else '.repeat(9000)};`,
      `${'if (a) { b; } else '.repeat(9000)};`,
      `${'a ? b : '.repeat(12_000)}c`,
      `${'a => '.repeat(9000)}c`,
      `${'while (a) '.repeat(30_000)};`,
      `${Array.from({ length: 9900 }, (_, index) => `a${index}: `).join('')};`,
      `${'do '.repeat(3300)};`,
      `${'typeof '.repeat(50_000)}a`,
      `${'new '.repeat(50_000)}a`,
      `a${' as b'.repeat(100_000)}`,
      `a${' > a'.repeat(100_000)}`,
      `a${' + a'.repeat(100_000)}`,
      `a${'.b()'.repeat(60_000)}`,
      `type A = ${'B<1, '.repeat(6000)}1${'>'.repeat(6000)}`,
    ],
    'ts',
  ),
]);
