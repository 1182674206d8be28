const { execFileSync } = require('node:child_process');
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { COMMON, FOR_BABEL } = require('./syntax');

const ROOT = join(__dirname, '../../..');
const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** Compares the trees node by node, and then the code and the map that each leads to, with and without factories. */
function compare(files) {
  const settings = { input: JSON.stringify(files), encoding: 'utf8', maxBuffer: Infinity };
  return JSON.parse(execFileSync(process.execPath, [join(__dirname, 'compare.js')], settings));
}

function filesBelow(folder) {
  const names = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => SCRIPT.test(name));
  return names.map((name) => [`${folder}/${name}`, readFileSync(join(ROOT, folder, name), 'utf8')]);
}

function scenarioFiles() {
  return readdirSync(join(ROOT, 'test/scenarios/table')).flatMap((table) =>
    Object.entries(require(`../../scenarios/table/${table}`)).flatMap(([title, { files }]) =>
      Object.entries(files).flatMap(([name, code]) => (SCRIPT.test(name) ? [[`${title}/${name}`, code]] : [])),
    ),
  );
}

test('oxc and Babel agree on each kind of syntax, and on places after any line break or character', () => {
  expect(compare(COMMON)).toEqual({ differences: [], leftToBabel: [] });
});

test('faults, scripts and deep nesting are left to Babel', () => {
  expect(compare(FOR_BABEL).leftToBabel).toEqual(Object.keys(FOR_BABEL));
});

test('an embedded asset may be of any length', () => {
  const code = `import { a } from './a'; export const image = () => a('${'A'.repeat(12_000_000)}');`;
  expect(compare({ 'asset.js': code })).toEqual({ differences: [], leftToBabel: [] });
});

test.each([
  ['the scenarios and the shared cases', () => [...scenarioFiles(), ...filesBelow('test/cases')]],
  ['rxjs', () => filesBelow('node_modules/rxjs/src')],
  ['lodash-es', () => filesBelow('test/hosts/node_modules/lodash-es')],
])(
  'they agree on %s',
  (_, list) => {
    const files = list();
    const { differences, leftToBabel } = compare(Object.fromEntries(files));
    expect(differences).toEqual([]);
    expect(leftToBabel.length).toBeLessThan(files.length / 20);
  },
  120_000,
);
