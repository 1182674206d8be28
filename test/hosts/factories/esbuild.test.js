const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost } = require('../harness');

const HEAD = "import assert from 'node:assert';\nimport { Spy } from 'spyswap';\n";
const THROWS = "throw new Error('evaluated');\nexport const word = 'real';";

const pluginSpec = (more) => `import assert from 'node:assert';
import { count } from 'virtual:count';
import { render } from './view.component';
import note from './a.note';
import './look.css';
${more}`;

const countedSpec = `import { counted } from './counted';\nit('calls', () => void counted());`;

const SPECS = {
  'listed/word.ts': THROWS,
  'listed/a.spec.ts': `${HEAD}import { word } from './word';
Spy.replaceModule('./word', () => ({ word: 'replaced' }));\nit('is replaced', () => assert.equal(word, 'replaced'));`,

  'injected/word.ts': THROWS,
  'injected/set-up.ts': `import { Spy } from 'spyswap';\nSpy.replaceModule('./word', () => ({ word: 'replaced' }));`,
  'injected/a.spec.ts': `${HEAD}import { word } from './word';\nit('is replaced', () => assert.equal(word, 'replaced'));`,

  'plugins/main.ts': "import './a.spec';\nimport './b.spec';",
  'plugins/view.component': 'let renders: number = 0;\nexport const render = () => ++renders;',
  'plugins/a.note': 'real note',
  'plugins/look.css': 'a { color: red }',
  'plugins/a.spec.ts': pluginSpec(`it('a', () => assert.deepEqual([count(), render(), note], [1, 1, 'real note']));`),
  'plugins/b.spec.ts': pluginSpec(`import { Spy } from 'spyswap';
Spy.replaceModule('./a.note', () => ({ default: 'fake note' }));
it('b', () => assert.deepEqual([count(), render(), note], [1, 1, 'fake note']));`),

  'istanbul/counted.ts': 'export function counted(): number {\n  return 1;\n}\ncounted();',
  'istanbul/a.spec.ts': countedSpec,
  'istanbul/b.spec.ts': countedSpec,
  'istanbul/main.ts': `import './a.spec';\nimport './b.spec';
process.on('exit', () => console.log('calls:', Object.values(globalThis.__coverage__).map(({ f }) => f[0]).join()));`,

  'edited/main.ts': "import './a.spec';",
  'edited/word.ts': "export const word = 'real';",
  'edited/a.spec.ts': `${HEAD}import { word } from './word';\nit('prints', () => console.log('the word is', word));`,
};

let results;

beforeAll(async () => {
  const files = { 'builds.mjs': readFileSync(join(__dirname, 'esbuild-builds.mjs'), 'utf8') };
  const { output } = await runHost('mocha-esbuild', { specs: SPECS, files, commands: ['node builds.mjs'] });
  if (!output.includes('RESULTS')) throw new Error(output);
  results = JSON.parse(/^RESULTS (.*)$/m.exec(output)[1]);
});

test.each([
  ['a list of specs in stdin', 'stdinList'],
  ['a test file in stdin', 'stdinSpec'],
  ['a glob import', 'globImport'],
  ['a glob of entry points', 'globEntry'],
  ['an injected set-up file', 'inject'],
])('replaceModule is found through %s', (_, name) => {
  expect(results[name]).toContain('1 passing');
});

test("what later plugins load is private or replaced, and styles reach the bundle's CSS", () => {
  expect(results.plugins).toContain('2 passing');
  expect(results.styles).toContain('color: red');
});

test("Istanbul's counts add up the copies of a module", () => {
  expect(results.istanbul).toContain('calls: 4\n');
});

test('a rebuild follows a file that gains and loses its replaceModule', () => {
  expect(results.rebuilds).toEqual([
    { printed: expect.stringContaining('the word is real'), hasFactories: false },
    { printed: expect.stringContaining('the word is replaced'), hasFactories: true },
    { printed: expect.stringContaining('the word is real'), hasFactories: false },
  ]);
});
