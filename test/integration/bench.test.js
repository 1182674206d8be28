const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { measureRows } = require('../../bench/measure');
const { removeProjects } = require('../../bench/project');
const { verdict } = require('../../bench/report/figures');
const { withMeasured } = require('../../bench/report/results');
const { Suite } = require('../../bench/suite/suite');
const { VARIANTS } = require('../../bench/suite/variants');
const { ROOT } = require('../../scripts/install');

const MODULES = 12;

afterAll(removeProjects);

describe('the generated suite', () => {
  it.each(Object.keys(VARIANTS))('passes as %s', async (variant) => {
    const suite = new Suite(variant, MODULES);
    expect(suite.tests).toBe(15);
    await expect(suite.run()).resolves.toBeGreaterThan(0);
  });

  it("has each module's text once in the bundle, with isolate too", async () => {
    const suite = new Suite('esbuild-isolate', MODULES);
    expect(await suite.copiesInBundle()).toBe(1);
    const bundle = join(suite.folder, 'out/specs.cjs');
    writeFileSync(bundle, readFileSync(bundle, 'utf8').repeat(2));
    expect(await suite.copiesInBundle()).toBe(2);
  });

  it('gives no time for isolate when the modules are shared after all', async () => {
    const suite = new Suite('esbuild-isolate', MODULES);
    const script = join(suite.folder, 'build.mjs');
    writeFileSync(script, readFileSync(script, 'utf8').replace('{ isolate: true }', ''));
    await expect(suite.run()).rejects.toThrow('the modules are shared');
  });

  it.each([
    ['a mock gives no answer', /spy\.returns\(.*/g, '', '5 failing'],
    ['a test does not run', "it('adds 0'", "it.skip('adds 0'", '14 of 15 tests passed'],
  ])('gives no time when %s', async (_, text, replacement, message) => {
    const suite = new Suite('esbuild-no-maps', MODULES);
    const spec = join(suite.folder, 'test/file0.spec.ts');
    writeFileSync(spec, readFileSync(spec, 'utf8').replace(text, replacement));
    await expect(suite.run()).rejects.toThrow(message);
  });
});

describe('a row', () => {
  const contestant = (id, work, turns = []) => ({ id, sample: async () => ({ value: turns.push(id), work }) });

  it('is measured in turns that change direction', async () => {
    const turns = [];
    const [row] = await measureRows([{ ours: contestant('a', 1, turns), peers: { b: contestant('b', 1, turns) } }], 3);
    expect(row).toEqual({ ours: [1, 4, 5], peers: { b: [2, 3, 6] } });
  });

  it('is refused if its contestants did different work', async () => {
    const row = { name: 'calls', ours: contestant('a', 9), peers: { b: contestant('b', 10) } };
    await expect(measureRows([row], 1)).rejects.toThrow("'calls' did not all do the same work: 9, 10");
  });

  it('takes no more samples of a slow contestant than it allows', async () => {
    const slow = { ...contestant('b', 1), mostSamples: 1 };
    const [row] = await measureRows([{ ours: contestant('a', 1), peers: { slow } }], 3);
    expect(row).toEqual({ ours: [1, 2, 3], peers: { slow: [1] } });
  });

  it('is left out, alone, when one of its contestants fails', async () => {
    const broken = { id: 'broken', sample: () => Promise.reject(new Error('no run')) };
    const rows = [broken, contestant('b', 1)].map((ours) => ({
      name: ours.id,
      ours,
      peers: { a: contestant('a', 1) },
    }));
    const onFailure = jest.fn();
    expect(await measureRows(rows, 2, { onFailure })).toMatchObject([{ name: 'b' }]);
    expect(onFailure.mock.calls).toEqual([[new Error('no run')]]);
  });

  it('is saved with its own setting, and leaves the others theirs', () => {
    const before = { runs: [{ setting: 'old', names: ['a', 'b'] }], rows: { a: 1, b: 2 }, size: {} };
    const once = withMeasured(before, { rows: [{ name: 'a' }] }, 'new');
    expect(once.rows).toEqual({ a: { name: 'a' }, b: 2 });
    expect(once.runs).toEqual([
      { setting: 'new', names: ['a'] },
      { setting: 'old', names: ['b'] },
    ]);
    expect(withMeasured(once, { rows: [{ name: 'b' }] }, 'new').runs).toEqual([{ setting: 'new', names: ['a', 'b'] }]);
  });

  it('compares the medians of spyswap and its best peer', () => {
    const samples = { ours: [9, 1, 2], peers: { slow: [20], fast: [7, 9] } };
    expect(verdict({ ...samples, kind: 'faster', target: 5 })).toEqual({ ratio: 4, holds: false });
    expect(verdict({ ...samples, kind: 'cost', target: 0.33 })).toEqual({ ratio: 0.25, holds: true });
  });

  it('can be judged by its worst round', () => {
    const row = { ours: [1, 6, 1], peers: { a: [4, 4, 4] }, kind: 'cost', target: 1, everyRound: true };
    expect(verdict(row)).toEqual({ ratio: 1.5, holds: false });
  });
});

it('the chart and the figures in the docs are those of the saved results', () => {
  // In a process of its own: Prettier uses `import()`, which Jest does not provide.
  const script = `const { render } = require('./bench/report/publish');
    const { readResults } = require('./bench/report/results');
    render(readResults()).then((files) => console.log(JSON.stringify(files)));`;
  const files = JSON.parse(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['README.md', 'docs/performance.md', 'docs/suite.svg']));
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(ROOT, path), 'utf8')).toBe(text);
});
