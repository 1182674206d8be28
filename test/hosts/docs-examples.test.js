const { readFileSync, readdirSync } = require('node:fs');
const { basename, join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { runHost, shortfall } = require('./harness');
const { examplesIn } = require('./harness/code-blocks');

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const examplesOf = (page) => examplesIn(readFileSync(join(ROOT, page), 'utf8'));
const hasExamples = (page) => Object.keys(examplesOf(page)).length > 0;
const pages = ['README.md', ...docs.map((name) => `docs/${name}`).filter(hasExamples)];

const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: 'ES2022',
    lib: ['ESNext', 'DOM'],
    module: 'preserve',
    jsx: 'react-jsx',
    experimentalDecorators: true,
    strict: true,
    skipLibCheck: true,
    types: ['jest', 'node'],
  },
  include: ['src'],
});

// What `ng test` does ahead of the specs.
const ANGULAR_SET_UP = `
import '@angular/compiler';
import { NgModule, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';

const Zoneless = NgModule({ providers: [provideZonelessChangeDetection()] })(class {});
TestBed.resetTestEnvironment();
TestBed.initTestEnvironment([BrowserTestingModule, Zoneless], platformBrowserTesting());
`;

const VITEST_CONFIG = `
import spyswap from 'spyswap/vite';

export default { plugins: [spyswap()], test: { globals: true, setupFiles: './angular-set-up.js' } };
`;

async function expectToPass(specs, host = 'jest-babel', options = {}) {
  const result = await runHost(host, { specs, ...options });
  if (shortfall(result)) throw new Error(`${shortfall(result)}\n\n${result.output}`);
}

// Angular is ES modules alone, which Jest does not load by default.
const withoutAngular = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('angular/')));

// angular/builder.test.js runs that page's examples, with `ng test`.
it.each(pages.filter((page) => page !== 'docs/angular.md'))('the examples of %s pass under Jest and Babel', (page) =>
  expectToPass(withoutAngular(examplesOf(page))),
);

it('the recipes pass under Vitest, that for Angular too', () =>
  expectToPass(examplesOf('docs/recipes.md'), 'vitest', {
    toolchains: ['frameworks'],
    commands: ['vitest run --environment=jsdom --maxWorkers=1 --no-isolate'],
    files: { 'tsconfig.json': TSCONFIG, 'vitest.config.mjs': VITEST_CONFIG, 'angular-set-up.js': ANGULAR_SET_UP },
  }));

it('the examples of all pages compile with strict types', async () => {
  const inFolder = (folder, files) => Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]);
  // One mistake that only spyswap's own types can find shows that the check sees them.
  const mistake = block('ts', "import { Spy } from 'spyswap';\nSpy.on(Date, 'now').returns('noon');");
  const specs = Object.fromEntries([
    ...pages.flatMap((page) => inFolder(basename(page, '.md'), examplesOf(page))),
    ...inFolder('mistake', examplesIn(mistake)),
  ]);
  const { output } = await runHost('jest-babel', {
    specs,
    toolchains: ['frameworks'],
    files: { 'tsconfig.json': TSCONFIG },
    commands: ['tsc --noEmit --pretty false'],
  });
  expect(output.match(/^.*\berror TS.*/gm)).toEqual([expect.stringMatching(/^src\/mistake\/line-1\.test\.ts\(2,/)]);
});

describe('the examples of a page', () => {
  const named = block('ts', '// lib/one.ts\nexport const one = 1;');

  it('are its TypeScript blocks, apart from fragments', () => {
    const page = [named, block('tsx', 'a'), block('ts fragment', 'b'), block('sh', 'c')].join('');
    expect(examplesIn(page)).toEqual({
      'lib/one.ts': '// lib/one.ts\nexport const one = 1;\n',
      'line-5.test.tsx': 'a\n',
    });
  });

  it('may not name one file twice', () => {
    expect(() => examplesIn(named + named)).toThrow('line 5 is the second one named lib/one.ts');
  });

  it.each([
    ['there is no test file', named],
    ['a block holds no test', block('ts', "it('passes', () => {});") + block('ts', 'const one = 1;')],
  ])('fail when %s', (_, page) => expect(expectToPass(examplesIn(page))).rejects.toThrow('expected all tests to pass'));
});
