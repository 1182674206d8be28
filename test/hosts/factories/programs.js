// Programs that print what they see. Each must print the same as a set of factories as it does from the plain bundler.

const SPECS = {
  'forms.ts': `#!/usr/bin/env node
import './first'
import anonymous, { counter, bump, Shape, Color, 'a name' as named, type Only, destructured, rest } from './shapes'
import Klass from './default-class'
import value from './default-value'
import { Unused } from './never'
import type { AlsoUnused } from './never'
import * as barrel from './barrel'
import { Outer, fromEquals } from './namespaces'
import legacy, { extra } from './legacy.cjs'
import marked from './marked.cjs'
import data from './data.json'
import dual from 'dual'
import plain, { member } from 'plain'
import path, { basename } from 'node:path'
import { element } from './view'
import { Service } from './decorated'
import { even } from './even'
declare global { var seen: string[] }
declare const ambient: Unused | AlsoUnused | Only
const tag = { counter, bump }
bump()
;[1].forEach((counter) => console.log('shadowed', counter))
console.log(seen, anonymous(), counter, tag.counter, new Shape().area(), Color.Green, named, destructured, rest)
console.log(new Klass().kind, value, Object.keys(barrel).sort(), barrel.shapes.counter, barrel.renamed)
console.log(Outer.Inner.deep(), Outer.count, fromEquals, legacy, extra, marked, data, dual, plain, member)
console.log(path.sep, basename('/a/b'), element, new Service().tags, even(4))
import('./shapes').then((shapes) => console.log(shapes.counter, shapes.bump === bump))`,
  'first.ts': `globalThis.seen = ['first']; export {};`,
  'never.ts': `throw new Error('evaluated'); export class Unused {} export type AlsoUnused = 1;`,
  'shapes.ts': `seen.push('shapes');
export let counter = 0;
export function bump(): void;
export function bump(by = 1) { counter += by; counter++; }
export abstract class Base { abstract area(): number }
export /* between */ class Shape extends Base { area() { return 4; } }
export enum Color { Red, Green }
export interface Only { a: 1 }
export type Alias = 1;
export declare const nothing: 1;
export const { destructured, ...rest } = { destructured: 1, b: 2 };
const local = 'local';
interface Hidden {}
export { local as 'a name', type Hidden };
export default function () { return 'anonymous'; }`,
  'default-class.ts': `export default class { kind = 'class' }`,
  'default-value.ts': `import { counter } from './shapes'\nexport default [counter, 1].join()`,
  'barrel.ts': `export * from './shapes'; export * as shapes from './shapes'; export type { Only as Type } from './shapes';
import { counter } from './shapes'; export { counter as renamed };`,
  'namespaces.ts': `import { counter } from './shapes';
export namespace Outer { export let count = counter; export namespace Inner { export const deep = () => ++count; } }
import deep = Outer.Inner.deep;
export const fromEquals = deep();`,
  'legacy.cjs': `const { partner } = require('./partner.cjs');
exports.extra = [partner, require('dual'), require('./data.json').answer, this === exports];
try { require('./partner.cjs').fail(); } catch (error) { exports.extra.push(error.message); }`,
  'partner.cjs': `module.exports = { partner: 'partner', fail() { throw new Error('failed'); } };`,
  'marked.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 'marked default';`,
  'data.json': '{ "answer": 42 }',
  'view.tsx': `import { h } from './h';\nimport { Box } from './h';\nexport const element = <Box a="1"><i /></Box>;`,
  'h.ts': `export const h = (tag: any, ...rest: unknown[]) => [typeof tag, ...rest]; export const Box = () => 1;`,
  'decorated.ts': `import { tagged } from './tagged';\n@tagged('a') export class Service { declare tags: string[] }`,
  'tagged.ts': `export const tagged = (tag: string) => (target: any) => { target.prototype.tags = [tag]; };`,
  'even.ts': `import { odd } from './odd'; export function even(n: number): boolean { return n === 0 || odd(n - 1); }`,
  'odd.ts': `import { even } from './even'; export function odd(n: number): boolean { return n > 0 && even(n - 1); }
console.log('in the cycle', even(2));`,

  'waits.mjs': `import './before.mjs'; import { slow } from './slow.mjs'; import dual from 'dual'; import plain from 'plain';
import { ready } from 'waiting';
console.log(ready, slow, dual, plain, typeof import.meta.url, (await import('./slow.mjs')).slow);
for (const attempt of [1, 2]) await import('./throws.mjs').catch((error) => console.log(attempt, error.message));`,
  'before.mjs': `console.log('before');`,
  'slow.mjs': `export const slow = await new Promise((resolve) => setTimeout(resolve, 5, 'slow'));`,
  'throws.mjs': `console.log('runs once'); await 0; throw new Error('thrown');`,

  'library.mjs': `import './before.mjs'; export * from './star.mjs'; export let live = 1; export const raise = () => live++;
export default 'default';`,
  'star.mjs': `console.log('star'); export const starred = 'starred';`,
  'use-library.mjs': `const all = await import(new URL('../' + process.argv[2], import.meta.url));
all.raise(); console.log(Object.keys(all), all.live, all.default, all.starred);`,

  'mixed.mjs': `import { viaExcluded } from './excluded/user.mjs'; import { raise, live } from './library.mjs';
raise(); console.log(viaExcluded(), live);`,
  'excluded/user.mjs': `import { live, starred } from '../library.mjs'; import required from './user.cjs';
import partner from '../partner.cjs'; export const viaExcluded = () => [live, starred, required, partner.partner];`,
  'excluded/user.cjs': `module.exports = [require('../partner.cjs').partner, require('../first.ts') && seen];`,

  'functions.mjs': `import { kept, early, late, listed, alias, change } from './changing.mjs';
const all = () => console.log(kept(), early(), late(), listed(), alias === listed); all(); change(); all();`,
  'changing.mjs': `export function kept() { return 'kept'; } export function early() { return 'old'; } early = () => 'early';
export function late() { return 'old'; } export function change() { [late] = [() => 'late']; }
function listed() { return 'listed'; } export { listed, listed as alias };`,

  'sloppy.cjs': `var package = require('./partner.cjs'); with (package) console.log(partner, 010);`,
  'computed/index.ts': `for (const name of ['odd', 'even']) {
  console.log(Object.keys(require('./words/' + name + '.ts')));
  import(\`./locales/\${name}.json\`).then((locale) => console.log(locale.default));
}`,
  'computed/words/odd.ts': `export const odd = 1;`,
  'computed/words/even.ts': `export const even = 2;`,
  'computed/locales/odd.json': '"ungerade"',
  'computed/locales/even.json': '"gerade"',
};

const FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'ES2022', jsx: 'react', jsxFactory: 'h', experimentalDecorators: true, strict: true },
  }),
  'node_modules/dual/package.json': JSON.stringify({ exports: { import: './esm.mjs', require: './cjs.cjs' } }),
  'node_modules/dual/esm.mjs': `export default 'the ES build';`,
  'node_modules/dual/cjs.cjs': `module.exports = 'the CommonJS build';`,
  'node_modules/waiting/package.json': '{ "type": "module" }',
  'node_modules/waiting/index.js': `export { ready } from './inner.js';`,
  'node_modules/waiting/inner.js': `export const ready = await Promise.resolve('ready');`,
  'node_modules/plain/package.json': '{}',
  'node_modules/plain/index.js': `exports.member = 'member';`,
};

const external = ['dual', 'plain'];

const PROGRAMS = {
  'TypeScript, JSX, CommonJS, JSON and packages': { entries: ['src/forms.ts'] },
  'the same as an ES module, minified': { entries: ['src/forms.ts'], format: 'esm', minify: true },
  'top-level await, and external packages': { entries: ['src/waits.mjs'], format: 'esm', external },
  "an entry point's exports": {
    entries: ['src/library.mjs'],
    format: 'esm',
    run: ['src/use-library.mjs', 'OUT/library.mjs'],
  },
  'exported functions that are assigned, and those that are not': { entries: ['src/functions.mjs'] },
  'an importer that is not compiled': { entries: ['src/mixed.mjs'] },
  'two outputs at once': {
    entries: ['src/mixed.mjs'],
    alongside: { format: 'esm', extension: '.mjs' },
    bundlers: ['rolldown'],
  },
  'sloppy CommonJS': {
    entries: ['src/sloppy.cjs'],
    settings: { tsconfigRaw: '{}' },
    bundlers: ['esbuild', 'rolldown'],
  },
  'computed specifiers': { entries: ['src/computed/index.ts'], bundlers: ['esbuild'] },
};

module.exports = { FILES, PROGRAMS, SPECS };
