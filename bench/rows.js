// What is compared with what. A row's contestants are measured `rounds` times, in turns with the rest of its section.
const { MOST_MOCKS, bundledProbe, probe, suiteRun } = require('./contestants');

const faster = (times) => ({ kind: 'faster', target: times });
const cost = (ratio) => ({ kind: 'cost', target: ratio });

const jestMock = (measure) => ({ '`jest.mock`': suiteRun('jest-mock', measure) });
const viMock = (measure) => ({ '`vi.mock`, isolated': suiteRun('vitest-mock', measure) });

function row(name, title, unit, ours, peers, goal) {
  return { name, title, unit, ours, peers, ...goal };
}

const suite = (name, title, ...rest) => row(name, title, 's', ...rest);

function memory(name, title, variant, peers) {
  return row(name, title, 'MB', suiteRun(variant, 'memory'), peers, cost(1));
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

const SECTIONS = [
  {
    name: 'suite',
    rounds: 3,
    rows: [
      suite('cold', 'esbuild and Mocha, cold', suiteRun('esbuild', 'cold'), jestMock('cold'), faster(3)),
      suite('warm', 'esbuild and Mocha, warm', suiteRun('esbuild', 'warm'), jestMock('warm'), faster(6)),
      suite('no-maps', 'Cold, without source maps', suiteRun('esbuild-no-maps', 'cold'), jestMock('cold'), faster()),
      suite('bundle', 'The finished bundle alone', suiteRun('esbuild', 'built'), jestMock('warm'), faster()),
      suite('vitest', 'Vitest, `isolate: false`', suiteRun('vitest-spyswap', 'cold'), viMock('cold'), faster(4)),
      suite(
        'no-mocks',
        'The same with no mocks and no spyswap',
        suiteRun('vitest-no-mocks', 'cold'),
        viMock('cold'),
        faster(),
      ),
      suite('jest-cold', 'Jest, cold', suiteRun('jest-spyswap', 'cold'), jestMock('cold'), cost(1.05)),
      suite('jest-warm', 'Jest, warm', suiteRun('jest-spyswap', 'warm'), jestMock('warm'), cost(1.05)),
      suite(
        'tenfold',
        'esbuild and Mocha, cold, ten times the size',
        suiteRun('esbuild', 'cold', 10),
        { 'at normal size': suiteRun('esbuild', 'cold') },
        cost(10),
      ),
    ],
  },
  {
    name: 'memory',
    rounds: 1,
    rows: [
      memory('memory-esbuild', 'esbuild and Mocha', 'esbuild', { ...jestMock('memory'), ...viMock('memory') }),
      memory('memory-vitest', 'Vitest, `isolate: false`', 'vitest-spyswap', viMock('memory')),
      memory('memory-jest', 'Jest', 'jest-spyswap', jestMock('memory')),
    ],
  },
  {
    name: 'compile',
    rounds: 5,
    rows: [
      compile('babel', 'Babel'),
      compile('typescript-files', 'TypeScript, file by file'),
      compile('typescript-program', 'TypeScript, with type checks'),
    ],
  },
  {
    name: 'reads',
    rounds: 7,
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
      spy('first-calls', 'One call, of 3 to a new spy', 'ns', 1),
      spy('create', 'Creating a spy', 'ns', 0.33),
      spy('heap', 'Heap for each recorded call', 'bytes', 1),
    ],
  },
];

module.exports = { SECTIONS };
