// Graphs of ES modules with cycles, barrels and `import()`, which print all that they can see of each other.
const fc = require('fast-check');

const SIZE = 6;

/** Each gives a statement, and what a module may read through it while it loads and afterwards. */
const EDGES = {
  effect: (to) => ({ statement: `import './m${to}.mjs';` }),
  named: (to, id) => ({
    statement: `import { call${to} as call_${id}, count${to} as count_${id} } from './m${to}.mjs';`,
    reads: [`call_${id}(depth - 1)`, `count_${id}`],
  }),
  default: (to, id) => ({ statement: `import main_${id} from './m${to}.mjs';`, reads: [`main_${id}()`] }),
  namespace: (to, id) => ({
    statement: `import * as all_${id} from './m${to}.mjs';`,
    reads: [`Object.keys(all_${id}).join()`, `all_${id}.count${to}`, `all_${id}.call${to}(depth - 1)`],
  }),
  star: (to) => ({ statement: `export * from './m${to}.mjs';` }),
  renamed: (to, id) => ({
    statement: `export { count${to} as count_${id}, default as main_${id} } from './m${to}.mjs';`,
  }),
  grouped: (to, id) => ({ statement: `export * as group_${id} from './m${to}.mjs';` }),
  listed: (to, id) => ({ statement: `export { bump_${id} }; import { bump${to} as bump_${id} } from './m${to}.mjs';` }),
  later: (to) => ({ statement: `later.push(() => import('./m${to}.mjs'));` }),
};

const edge = fc.tuple(fc.constantFrom(...Object.keys(EDGES)), fc.nat(SIZE - 1));
const graph = fc.array(fc.array(edge, { maxLength: 4, size: 'max' }), { minLength: SIZE, maxLength: SIZE });

function moduleText(edges, own) {
  const parts = edges.map(([kind, to], index) => EDGES[kind](to, `${own}_${index}`));
  return [
    ...parts.map(({ statement }) => statement),
    `export var count${own} = ${own};`,
    `export function bump${own}() { return count${own} += 10; }`,
    `export function call${own}(depth) { return depth ? [${parts.flatMap(({ reads = [] }) => reads)}] : ${own}; }`,
    `export default function () { return [this === undefined, count${own}]; }`,
    `print('m${own}', call${own}(2));`,
  ].join('\n');
}

const MAIN = `
globalThis.print = (...values) => console.log(JSON.stringify(values));
const show = (all) =>
  Object.entries(all).map(([name, value]) => {
    if (/^group/.test(name)) return [name, Object.keys(value)];
    return [name, typeof value === 'function' ? (0, value)(2) : value];
  });
for (const [name, load] of Object.entries(GRAPHS)) {
  print(name);
  globalThis.later = [load];
  for (const next of later) print(show(await next()));
}`;

/** The files of `count` graphs, and `graphs.mjs`, which loads one after the other. */
function generateGraphs(count, seed) {
  const graphs = fc.sample(graph, { numRuns: count, seed });
  const loaders = graphs.map((_, index) => `g${index}: () => import('./g${index}/m0.mjs')`);
  return Object.fromEntries([
    ...graphs.flatMap((modules, index) =>
      modules.map((edges, own) => [`g${index}/m${own}.mjs`, moduleText(edges, own)]),
    ),
    ['graphs.mjs', `const GRAPHS = { ${loaders.join(', ')} };\n${MAIN}`],
  ]);
}

module.exports = { generateGraphs };
