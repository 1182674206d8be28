const fc = require('fast-check');

const ROUTES = ['named', 'namespace', 'star barrel', 'named barrel', 'import()'];
const WAYS = ['real', 'real', 'factory', 'partly'];

/** Modules with imports in both directions, and three test files that each replace some of them. */
const graphs = fc.integer({ min: 3, max: 7 }).chain((size) => {
  const edge = fc.record({ to: fc.nat(size - 1), route: fc.constantFrom(...ROUTES) });
  const each = (arbitrary) => fc.array(arbitrary, { minLength: size, maxLength: size });
  return fc.record({
    imports: each(fc.uniqueArray(edge, { maxLength: 3, selector: ({ to }) => to })),
    files: fc.array(each(fc.constantFrom(...WAYS)), { minLength: 3, maxLength: 3 }),
  });
});

function reachedFrom(imports, start) {
  const reached = new Set(imports[start].map(({ to }) => to));
  for (const index of reached) for (const { to } of imports[index]) reached.add(to);
  return reached;
}

/** While a cycle loads, ES modules and CommonJS differ by design, so only imports outside one are read then. */
function moduleText(imports, index) {
  const edges = imports[index].filter(({ to }) => to !== index);
  const from = ({ to, route }) => `./${{ 'star barrel': 'star', 'named barrel': 'named' }[route] ?? 'm'}${to}`;
  const read = ({ to, route }, name) => (route === 'namespace' ? `m${to}.${name}` : `${name}${to}`);
  const statics = edges.filter(({ route }) => route !== 'import()');
  const declarations = statics.map((edge) =>
    edge.route === 'namespace'
      ? `import * as m${edge.to} from '${from(edge)}';`
      : `import { visit as visit${edge.to}, label as label${edge.to} } from '${from(edge)}';`,
  );
  const early = statics.filter(({ to }) => !reachedFrom(imports, to).has(index)).map((edge) => read(edge, 'label'));
  const visits = edges.map((edge) =>
    edge.route === 'import()'
      ? `await (await import('${from(edge)}')).visit(depth - 1)`
      : `await ${read(edge, 'visit')}(depth - 1)`,
  );
  return `${declarations.join('\n')}
    let visits = 0;
    export const label = 'm${index}(' + [${early}] + ')';
    export async function visit(depth) { return depth === 0 ? label : [++visits, label, ${visits}]; }`;
}

/** A factory that takes the real module of a cycle would call itself under `jest.mock`. */
function testText(imports, ways, name, dialect) {
  const order = [...ways.keys()].sort((a, b) => reachedFrom(imports, a).size - reachedFrom(imports, b).size);
  const calls = order.flatMap((index) => {
    const path = `'./m${index}'`;
    const label = `label: '${name} fake ${index}'`;
    if (ways[index] === 'real') return [];
    const isPartly = ways[index] === 'partly' && !reachedFrom(imports, index).has(index);
    const whole = `() => ({ ${label}, visit: async () => 'fake ${index}' })`;
    if (dialect === 'spyswap')
      return `Spy.replaceModule(${path}, ${isPartly ? `(real) => ({ ...real, ${label} })` : whole});`;
    return `jest.mock(${path}, ${isPartly ? `() => ({ ...jest.requireActual(${path}), ${label} })` : whole});`;
  });
  return `${dialect === 'spyswap' && calls.length > 0 ? "import { Spy } from 'spyswap';" : ''}
    import { visit } from './m0';
    import * as last from './star${imports.length - 1}';
    ${calls.join('\n')}
    it('${name}', async () => {
      const seen = [await visit(3), await last.visit(2), await (await import('./m1')).visit(2)];
      globalThis.process.stdout.write('\\nSEEN ${name} ' + JSON.stringify(seen) + '\\n');
    });`;
}

/** The files of `count` graphs, with their tests in the words of `spyswap` or of `jest`. */
function generateProject({ seed, count }, dialect) {
  const files = {};
  fc.sample(graphs, { seed, numRuns: count }).forEach(({ imports, files: tests }, number) => {
    for (const index of imports.keys()) {
      files[`g${number}/m${index}.ts`] = moduleText(imports, index);
      files[`g${number}/star${index}.ts`] = `export * from './m${index}';`;
      files[`g${number}/named${index}.ts`] = `export { label, visit } from './m${index}';`;
    }
    tests.forEach((ways, file) => {
      files[`g${number}/t${file}.spec.ts`] = testText(imports, ways, `g${number}t${file}`, dialect);
    });
  });
  return files;
}

module.exports = { generateProject };
