const { readFileSync } = require('node:fs');
const { expectPasses, testOn } = require('../hosts/harness');

const files = { 'src/same.ts': readFileSync(`${__dirname}/../cases/same.ts`, 'utf8') };

for (const host of ['jest-babel', 'vitest-shared', 'mocha-tspc']) {
  testOn(host)(`automocks and using work on ${host}`, () =>
    expectPasses(host, { specs: `${__dirname}/members/specs`, files, passed: 25 }),
  );
}

const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

test.each([
  ['vitest', 'vitest run --environment=happy-dom', ['frameworks']],
  ['vitest', 'vitest run --environment=jsdom', []],
  ['jest-babel', 'jest --runInBand --env=jsdom', []],
])('Web Storage can be spied on, on %s with `%s`', (host, command, toolchains) =>
  expectPasses(host, { specs: `${__dirname}/members/storage`, commands: [command], toolchains, passed: 5 }),
);

testOn('vitest-browser')('Web Storage can be spied on in Chromium', () =>
  expectPasses('vitest-browser', { specs: `${__dirname}/members/storage`, passed: 5 }),
);

test('Emotion, styled-components, Angular and NestJS get the mock, and not what is behind it', () =>
  expectPasses('vitest', {
    specs: `${__dirname}/members/frameworks`,
    files: {
      'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'ES2022', jsx: 'react-jsx', ...DECORATORS } }),
    },
    commands: ['vitest run --environment=jsdom --maxWorkers=1'],
    toolchains: ['frameworks'],
    passed: 12,
  }));

test('CommonJS modules can be automocked', () =>
  expectPasses('jest-babel', { specs: `${__dirname}/members/commonjs`, passed: 4 }));
