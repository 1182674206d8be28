// What is compared with what. A row's contestants are measured `rounds` times, in turns with the rest of its section.
const { MOST_MOCKS, bundledProbe, probe, suiteRun } = require('./contestants');

const faster = (times) => ({ kind: 'faster', target: times });
const cost = (ratio) => ({ kind: 'cost', target: ratio });

const jestMock = (measure) => ({ '`jest.mock`': suiteRun('jest-mock', measure) });
// One sample takes nearly a minute, and no target hangs on its last digit.
const viMockIsolated = { '`vi.mock`, isolated': suiteRun('vitest-mock', 'cold', { mostSamples: 1 }) };
const viMock = (measure) => ({ '`vi.mock`, not isolated': suiteRun('vitest-mock-reset', measure) });
const swcMock = (measure) => ({ '`jest.mock`, SWC': suiteRun('jest-swc-mock', measure) });
const rsMock = { '`rs.mock`': suiteRun('rstest-mock', 'cold') };
const otherPeers = { ...swcMock('cold'), ...viMock('cold'), ...rsMock };

function row(name, title, unit, ours, peers, goal) {
  return { name, title, unit, ours, peers, ...goal };
}

const suite = (name, title, ...rest) => row(name, title, 's', ...rest);

function tenfold(name, title, variant, scale) {
  const peers = { 'at normal size': suiteRun(variant, 'cold') };
  return suite(name, title, suiteRun(variant, 'cold', { ...scale, mostSamples: 1 }), peers, cost(10));
}

function memory(name, title, variant, peers, ratio = 1) {
  return row(name, title, 'MB', suiteRun(variant, 'memory'), peers, cost(ratio));
}

function compile(name, title) {
  const peers = { 'without spyswap': probe('compile', name, 'plain') };
  return row(name, title, 's', probe('compile', name), peers, cost(1.1));
}

function workload(name, title) {
  const peers = { 'plain code': bundledProbe(`${name}-workload`, { plain: true }) };
  return row(name, title, 'ms', bundledProbe(`${name}-workload`), peers, cost(1.05));
}

function read(mocks, goal) {
  const withMocks = (count) => bundledProbe('read', { args: [count] });
  const title = `One read, ${mocks.toLocaleString('en')} other exports mocked`;
  return row(`read-${mocks}`, title, 'ns', withMocks(mocks), { 'with 1 mock': withMocks(1) }, goal);
}

function spy(measure, title, unit, ratio) {
  const peers = { tinyspy: probe('spies', measure, 'tinyspy'), '`jest.fn`': probe('spies', measure, 'jest.fn') };
  return row(`spy-${measure}`, title, unit, probe('spies', measure, 'spyswap'), peers, cost(ratio));
}

const automock = (shape, size, library = 'spyswap') => bundledProbe('automock', { args: [shape, size, library] });

function automockGrowth(shape, title) {
  return row(`automock-${shape}`, title, 'ms', automock(shape, 10_000), { '1,000': automock(shape, 1000) }, cost(10));
}

const SECTIONS = [
  {
    name: 'suite',
    rounds: 3,
    rows: [
      suite('cold', 'esbuild and Mocha, shared modules', suiteRun('esbuild', 'cold'), jestMock('cold'), faster(10)),
      suite('warm', 'esbuild and Mocha, warm', suiteRun('esbuild', 'warm'), jestMock('warm'), faster(6)),
      suite('no-maps', 'Cold, without source maps', suiteRun('esbuild-no-maps', 'cold'), jestMock('cold'), faster()),
      suite('bundle', 'The finished bundle alone', suiteRun('esbuild', 'built'), jestMock('warm'), faster()),
      suite(
        'isolate',
        'esbuild and Mocha, with `isolate`',
        suiteRun('esbuild-isolate', 'cold'),
        jestMock('cold'),
        faster(6),
      ),
      suite(
        'isolate-peers',
        'The same, against the other peers',
        suiteRun('esbuild-isolate', 'cold'),
        otherPeers,
        faster(1),
      ),
      suite('vitest-shared', 'Vitest without isolation', suiteRun('vitest-spyswap', 'cold'), viMock('cold'), cost(0.8)),
      suite(
        'vitest-isolate',
        'The same, with the option `isolate`',
        suiteRun('vitest-isolate', 'cold'),
        viMock('cold'),
        cost(1),
      ),
      suite('vitest', 'Vitest, `isolate: false`', suiteRun('vitest-spyswap', 'cold'), viMockIsolated, faster(4)),
      suite(
        'no-mocks',
        'The same with no mocks and no spyswap',
        suiteRun('vitest-no-mocks', 'cold'),
        viMockIsolated,
        faster(),
      ),
      suite('jest-cold', 'Jest, cold', suiteRun('jest-spyswap', 'cold'), jestMock('cold'), cost(1.05)),
      suite('jest-warm', 'Jest, warm', suiteRun('jest-spyswap', 'warm'), jestMock('warm'), cost(1.05)),
      suite('jest-swc', 'Jest with SWC, cold', suiteRun('jest-swc-spyswap', 'cold'), swcMock('cold'), cost()),
      tenfold('tenfold', 'esbuild and Mocha, cold, ten times the size', 'esbuild', { size: 10 }),
      tenfold('isolate-tenfold', 'With `isolate`, ten times the test files', 'esbuild-isolate', { files: 10 }),
    ],
  },
  {
    name: 'memory',
    rounds: 3,
    rows: [
      memory('memory-esbuild', 'esbuild and Mocha', 'esbuild', { ...jestMock('memory'), ...viMock('memory') }),
      memory('memory-isolate', 'The same, with the option `isolate`', 'esbuild-isolate', jestMock('memory')),
      row(
        'isolate-text',
        'Its bundle: most copies of one module',
        'copies',
        suiteRun('esbuild-isolate', 'copies'),
        { 'without `isolate`': suiteRun('esbuild', 'copies') },
        cost(1),
      ),
      memory('memory-vitest', 'Vitest, `isolate: false`', 'vitest-spyswap', viMock('memory')),
      memory('memory-jest', 'Peak memory under Jest', 'jest-spyswap', jestMock('memory'), 1.05),
    ],
  },
  {
    name: 'compile',
    rounds: 3,
    rows: [
      compile('babel', 'Compiling with Babel'),
      compile('typescript-files', 'Compiling with TypeScript'),
      compile('typescript-program', 'TypeScript, with type checks'),
    ],
  },
  {
    name: 'reads',
    rounds: 5,
    rows: [
      workload('rxjs', 'rxjs pipelines, nothing mocked'),
      workload('lodash', 'lodash-es on records, nothing mocked'),
      row(
        'read-0',
        'One read, nothing mocked',
        'ns',
        bundledProbe('read', { args: [0] }),
        { 'with 1 mock': bundledProbe('read', { args: [1] }) },
        cost(),
      ),
      read(100, cost()),
      read(MOST_MOCKS, cost()),
    ],
  },
  {
    name: 'spies',
    rounds: 5,
    rows: [
      spy('call', 'One call, of 1,000 to a spy', 'ns', 1),
      { ...spy('bare', 'One call, of 100,000 to a bare spy', 'ns', 1), everyRound: true },
      spy('first-calls', 'One call, of 3 to a new spy', 'ns', 1),
      spy('create', 'Creating a spy', 'ns', 0.33),
      spy('heap', 'Heap for each recorded call', 'bytes', 1),
    ],
  },
  {
    name: 'automocks',
    rounds: 21,
    rows: [
      row(
        'automock',
        '100 classes and 100 objects, of 5 methods',
        'ms',
        automock('services', 1000),
        { Jest: automock('services', 1000, 'jest') },
        cost(1),
      ),
      automockGrowth('wide', 'An object of 10,000 methods'),
      automockGrowth('cycle', 'A cycle of 10,000 objects'),
    ],
  },
];

/** The rows of docs/performance.md. All others are in bench/README.md. */
const MAIN_ROWS = [
  ...['cold', 'isolate', 'isolate-peers', 'vitest-shared', 'vitest-isolate', 'jest-cold', 'jest-warm', 'memory-jest'],
  ...['babel', 'typescript-files', 'rxjs', 'lodash', 'spy-bare'],
];

module.exports = { MAIN_ROWS, SECTIONS };
