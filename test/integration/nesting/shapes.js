// The function at the end shadows the imports, so that each reference needs a look-up in the compiler's scopes.
const file = (code) => `import { Spy } from 'spyswap'; import { f, A, B } from './dep'; import * as dep from './dep';
  Spy.mockModule('./other'); ${code}; function shadows(f, A, B, dep) {}`;
const nested = (open, close) => (depth) => file(`x = ${open.repeat(depth)}f${close.repeat(depth)}`);

/** Each gives a test file that nests one construct to the given depth, with a read of an import on each level. */
const SHAPES = {
  operators: nested('f ? f + ', ' : f'),
  'method chains': (depth) => file(`dep.f${'.then(f)'.repeat(depth)}`),
  calls: nested('f(', ')'),
  arrays: nested('[f, ', ']'),
  objects: nested('{ f, a: ', ' }'),
  functions: nested('() => f(', ')'),
  'else if': (depth) => file(`${'if (f) f(); else '.repeat(depth)}f()`),
  'import()': nested("import('./dep').then(() => ", ')'),
  JSX: nested('<A><B>', '</B></A>'),
  suites: nested("describe('a', () => { ", ' })'),
};

module.exports = { SHAPES };
