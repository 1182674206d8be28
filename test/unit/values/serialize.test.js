import { createElement, Fragment, memo } from 'react';
import { Spy } from 'spyswap';
import { serialize } from '../../../src/values/serialize';

class Point {
  y = 2;
  x = 1;
}
class HTMLDivElement {
  id = 'a';
}
const Chart = () => null;

it.each([
  ['[undefined, null, true, 0, NaN, 1n]', [undefined, null, true, -0, NaN, 1n]],
  [`['a', "it's", 'a "b" 'c'', '\\']`, ['a', "it's", `a "b" 'c'`, '\\']],
  ["[Symbol(a), Symbol.for('a'), >IGNORED<]", [Symbol('a'), Symbol.for('a'), Spy.IGNORE]],
  ['[Chart, Point, Function, AsyncFunction, spy]', [Chart, Point, () => {}, async () => {}, Spy('named')]],
  ["[new Date(5), new Date(NaN), new TypeError('x')]", [new Date(5), new Date(NaN), new TypeError('x')]],
  ['[undefined, undefined]', Array(2)],
  ["[new Set([1]), new Map([['a', 1]])]", [new Set([1]), new Map([['a', 1]])]],
  ['{a-b: 2, b: 1}', { b: 1, 'a-b': 2, [Symbol()]: 3 }],
  ['[Point{x: 1, y: 2}, Promise{}, Uint8Array{0: 1}]', [new Point(), Promise.resolve(), new Uint8Array([1])]],
  [
    "[new URL('file:///a'), ArrayBuffer{0: 0}, new String('a')]",
    [new URL('file:///a'), new ArrayBuffer(1), Object('a')],
  ],
  ['[SpyComparator{_func: Chart}, SpyComparator{_func: Function}]', [Spy.COMPARE(Chart), Spy.MAPPER(1, 2)]],
  ['[Any<Number>, ObjectContaining {a: 1}]', [expect.any(Number), expect.objectContaining({ a: 1 })]],
  ['HTMLDivElement', new HTMLDivElement()],
  ['{constructor: 1}', { constructor: 1 }],
])('prints %s', (text, value) => {
  expect(serialize(value)).toBe(text);
});

it('prints a regular expression as it is written, and IGNORE inside a set as elsewhere', () => {
  expect(serialize([/a/g, new Set([Spy.IGNORE])])).toBe('[/a/g, new Set([>IGNORED<])]');
});

it('prints an object with no prototype as a plain one', () => {
  expect(serialize(Object.create(null))).toBe('{}');
});

it('marks a reference to an ancestor, in a map too, and prints other repeats in full', () => {
  const map = new Map();
  map.set('self', map);
  const shared = { a: 1 };
  expect(serialize([map, shared, shared])).toBe("[new Map([['self', >CYCLOMATIC<]]), {a: 1}, {a: 1}]");
});

it.each([
  ['<div a="x" n={1} key="k">hi</div>', createElement('div', { a: 'x', n: 1, no: undefined, key: 'k' }, 'hi')],
  ["<Fragment><Chart />'a'1</Fragment>", createElement(Fragment, null, createElement(Chart), 'a', 1)],
  ['<UNKNOWN icon={<b />} />', createElement(memo(Chart), { icon: createElement('b') })],
  ['<i />', { $$typeof: Symbol.for('react.element'), type: 'i', key: null, props: {} }],
])('prints a React element as %s', (text, element) => {
  expect(serialize(element)).toBe(text);
});
