// With `isolate` every compiled module is a factory, also in a program without tests. That must change nothing.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { generateGraphs } = require('./module-graphs');
const { FILES, PROGRAMS, SPECS } = require('./programs');
const { BUNDLERS, runBuilds } = require('./run-builds');

const options = { isolate: true, exclude: ['node_modules', 'src/excluded'] };

describe.each(BUNDLERS)('module factories from %s', (bundler) => {
  const programs = Object.entries(PROGRAMS).filter(([, { bundlers = BUNDLERS }]) => bundlers.includes(bundler));
  let results;

  beforeAll(async () => {
    const builds = programs.flatMap(([, build], index) => [
      [`plain${index}`, build],
      [`factories${index}`, { ...build, options }],
    ]);
    const graphs = { entries: ['src/graphs.mjs'], format: 'esm', options };
    results = await runBuilds(
      bundler,
      { ...Object.fromEntries(builds), graphs },
      {
        specs: { ...SPECS, ...generateGraphs(60, 20240611) },
        files: FILES,
        before: ['node src/graphs.mjs > native.txt'],
        inspect: (folder) => ({
          native: readFileSync(join(folder, 'native.txt'), 'utf8'),
          bundle: readFileSync(join(folder, 'out/graphs/graphs.mjs'), 'utf8'),
        }),
      },
    );
  });

  test('generated graphs with cycles, barrels and import() behave as they do in Node', () => {
    expect(results.inspected.bundle).toContain('__spyswapFactory');
    expect(results.graphs).toEqual({ status: 0, printed: results.inspected.native });
  });

  test.each(programs.map(([title], index) => [title, index]))('as without the plugin: %s', (_, index) => {
    expect(results[`plain${index}`]).toMatchObject({ status: 0 });
    expect(results[`factories${index}`]).toEqual(results[`plain${index}`]);
  });
});
