// Which source may import which, for dependency-cruiser. docs/architecture.md gives the reasons.

/** Each row may import the rows above it. The parts of one row may not import each other. A `*` stays in its folder. */
const RUNTIME = [
  ['src/shared-state.ts'],
  ['src/values/'],
  ['src/spy/'],
  ['src/*-api.ts'],
  ['src/runners/'],
  ['src/scopes/'],
  ['src/mocks/core/'],
  ['src/mocks/members/'],
  ['src/mocks/exports/'],
  ['src/mocks/modules/', 'src/mocks/automocks/'],
  ['src/mocks/runner-mocks/'],
  ['src/mocks/*.ts'],
  ['src/compiled/'],
  ['src/proxy/', 'src/auto-spies/'],
  ['src/*.ts'],
  ['src/compat/', 'src/storybook/'],
];
const COMPILE_STEP = [['babel-plugin/', 'transformer/'], ['bundlers/'], ['frameworks/']];
/** The one folder that both halves may import. */
const SHARED = 'rewrite/';

const PARTS = [SHARED, ...RUNTIME.flat(), ...COMPILE_STEP.flat()];
const FOLDERS = [...new Set(PARTS.map((part) => part.split('/')[0]))];

const startingWith = (parts) => `^(${parts.join('|').replaceAll('.', '[.]').replaceAll('*', '[^/]*')})`;
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

function importsOnly(part, allowed) {
  const comment = 'A folder imports only from those above it in scripts/imports/rules.js';
  const pathNot = [startingWith([part, ...allowed]), 'node_modules/', '^package[.]json$'];
  const to = { pathNot, dependencyTypesNot: ['core'], couldNotResolve: false };
  return rule('one-direction', comment, { path: startingWith([part]) }, to);
}

const inOneDirection = (rows) =>
  rows.flatMap((row, index) => row.map((part) => importsOnly(part, [SHARED, ...rows.slice(0, index).flat()])));

const forbidden = [
  rule('no-circle', 'Move what these files share into a file of its own', {}, { circular: true }),
  rule(
    'not-found',
    'An import that is not resolved would escape the other rules',
    {},
    { couldNotResolve: true, path: '^[.]' },
  ),
  rule(
    'no-layer',
    'Give this a place in scripts/imports/rules.js',
    { path: '^src/', pathNot: startingWith(PARTS) },
    {},
  ),
  importsOnly(SHARED, []),
  ...inOneDirection(RUNTIME),
  ...inOneDirection(COMPILE_STEP),
];

const options = {
  // Counts the imports of types too.
  tsPreCompilationDeps: true,
  doNotFollow: { path: 'node_modules' },
  enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'types'] },
};

module.exports = { FOLDERS, config: { forbidden, options } };
